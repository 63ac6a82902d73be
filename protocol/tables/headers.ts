// The headers that are known, best first and as `headerKey` spells them: English, the exports of
// IMDb, TMDB, MovieLens, Radarr, Trakt and Letterboxd, then German, French, Spanish, Italian,
// Portuguese and Dutch.

import type { DateFields } from "../release-fields.js";

const words = (...lines: string[]): string[] => lines.join(" ").split(" ");

/** These are also what a type column holds, or a film's whole title. */
export const WEAK_TITLE_HEADERS = words("movie film pelicula filme");

export const MOVIE_COLUMNS = {
  title: [
    ...words(
      "title movietitle filmtitle primarytitle name moviename filmname seriestitle",
      "titel filmtitel titre titredufilm titulo titulodofilme titulodelapelicula titolo titolodelfilm",
    ),
    ...WEAK_TITLE_HEADERS,
    ...words(
      "nom nombre nome naam originaltitle originaltitel titreoriginal titulooriginal titolooriginale",
    ),
  ],
  original: words(
    "originaltitle originaltitel titreoriginal titulooriginal titolooriginale origineletitel",
  ),
  year: words(
    "year releaseyear movieyear startyear releasedyear yearofrelease titleyear",
    "jahr erscheinungsjahr produktionsjahr annee anneedesortie ano anodeestreno anodelancamento anno jaar",
  ),
  imdb_id: words("imdbid imdb const tconst imdbtitleid"),
  tmdb_id: words("tmdbid tmdb"),
  type: words("titletype mediatype type kind art typ tipo soort"),
  director: words(
    "director directors directedby directorname",
    "regie regisseur realisateur realisation directores direccion regia regista diretor direcao realizador",
  ),
};

/** The day on which a film came out. A plain "Date" may be any other, such as when it was listed. */
export const PREMIERE_HEADERS = words(
  "releasedon releasedate released release premiere",
  "kinostart erscheinungsdatum starttermin datedesortie sortie estreno fechadeestreno",
  "uscita datadiuscita estreia datadeestreia lancamento datadelancamento releasedatum premieredatum",
);

export const CATALOGUE_COLUMNS = {
  ...MOVIE_COLUMNS,
  released_on: [
    ...PREMIERE_HEADERS,
    ...words("date screeningdate showdate startdate datum termin fecha data"),
  ],
  time: words(
    "showtime showtimes starttime screeningtime time times",
    "uhrzeit beginn zeit heure horaire horaires hora horario ora orario tijd aanvang godzina",
  ),
  format: words("format releaseformat releasetype medium formato formaat"),
  region: words("region releaseregion releasecountry"),
  note: words("note releasenote"),
  url: words(
    "ticketurl ticketsurl ticketlink ticketslink bookingurl bookinglink shopurl shoplink releaseurl",
    "tickets booking shop karten billetterie billets entradas biglietti ingressos bilhetes kaartjes",
    "url link lien enlace",
  ),
  theater_on: words("incinemas theatricalrelease"),
  digital_on: words("digitalrelease"),
  dvd_on: words("physicalrelease dvdrelease"),
  description: words(
    "description overview synopsis plot summary",
    "beschreibung inhalt handlung resume descripcion sinopsis descrizione trama sinossi descricao sinopse beschrijving omschrijving",
  ),
  rating: words(
    "certification certificate contentrating mpaarating rated rating",
    "fsk altersfreigabe classification clasificacion classificazione classificacao kijkwijzer",
  ),
  cast: words(
    "cast actors starring stars darsteller besetzung acteurs reparto actores attori interpreti elenco atores",
  ),
  trailer_url: words("trailerurl trailerlink trailer bandeannonce"),
  runtime: words(
    "runtime runtimeminutes runtimemins runningtime duration length minutes",
    "laufzeit dauer lange duree duracion durata duracao speelduur",
  ),
  image_url: words(
    "imageurl posterurl posterlink remoteposter poster posterpath image plakat affiche cartel locandina cartaz",
  ),
} satisfies Record<keyof DateFields, string[]> & Record<string, string[]>;

/** Only TMDB's lists have these. There, `id` is TMDB's and a date is a premiere. */
export const TMDB_HEADERS = words("posterpath backdroppath voteaverage originallanguage");
