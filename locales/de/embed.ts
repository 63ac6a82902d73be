import type { embed as english } from "../en/embed.js";
import type { Translation } from "../message.js";

export const embed: Translation<typeof english> = {
  title: "Einbetten",
  heading: "Hol {server} auf deine Seite",

  where: "Wo liegt deine Seite?",
  where_script: "Website, die Skripte erlaubt",
  where_app: "Website mit Seitenübergängen (Next, Astro, swup)",
  where_address: "WordPress oder ein ähnliches Blog",
  where_frame: "Website mit Frames, ohne Skripte",
  where_markdown: "README oder anderes Markdown",
  where_forum: "Forum mit BBCode",
  where_static: "Statische Website ohne Server",

  widget: "Widget",
  widget_releases: "Kommende Filmstarts",
  widget_own: "Meine eigene Liste",
  widget_mine: "Filmstarts, denen ich folge",
  widget_manager: "Merkliste für alle Besucher",
  widget_browser: "Filmstarts zum Stöbern",
  widget_follow: "Ein Film zum Folgen",

  movie: "Titel, IMDb-ID oder Adresse",
  films: "Deine Filme: ein Titel oder eine Adresse pro Zeile",
  findFilms: "Diese Filme suchen",
  upload: "Oder lade eine Letterboxd-Liste hoch (CSV)",
  unreadableFile:
    "In dieser Datei wurden keine Filme gefunden. Exportiere die Liste als CSV und entpacke sie, falls es eine ZIP-Datei ist.",
  whichFilm: "Welcher Film ist „{movie}“?",
  unknownFilm:
    "Zu „{movie}“ passt kein Film, also bleibt es so stehen. Prüfe den Titel oder füge die Adresse bei IMDb oder TMDB ein.",
  pendingFilm: "TMDB hat zu „{movie}“ noch nicht geantwortet. Versuche es gleich noch einmal.",
  tooManyFilms: "Mit Zeile {most} ist die Liste voll, die Zeilen danach fehlen also.",
  look: "Aussehen",
  look_card: "Karte",
  look_posters: "Plakate",
  look_plain: "Schlichte Liste für eigenes CSS",
  hasAccent: "Akzentfarbe verwenden",
  accent: "Akzentfarbe",
  language: "Sprache des Widgets",
  limit: "Anzahl",
  pick: "Welche Filme",
  pick_popular: "Beliebte der nächsten 30 Tage",
  pick_soonest: "Die nächsten",
  country: "Land für die Termine",
  format: "Format",
  allFormats: "Alle",
  colours: "Farben",
  light: "Hell",
  dark: "Dunkel",
  empty: "Text bei leerer Liste",
  usualEmpty: "Zurzeit steht nichts an.",
  showFormat: "Format anzeigen",
  links: "Titel mit ihrem Film verlinken",
  posters: "Plakate anzeigen",
  update: "Code aktualisieren",
  turnSharingOn: "Für eine Liste der Filme, denen du folgst, schalte unter {link} das Teilen ein.",
  myMovies: "Meine Filme",

  snippet: "Code",
  copy: "Kopieren",
  commands: "1. Befehle",
  tag: "2. Tag für die Seite",
  copyTag: "Tag kopieren",
  copied: "Kopiert.",
  copyByHand: "Drücke Strg+C zum Kopieren.",
  noAnswer: "Der Server antwortet nicht. Der Code ist veraltet.",
  preview: "Vorschau",
  previewLive: "So sieht der Code unten auf deiner Seite aus.",
  previewStatic:
    "Hier stehen die Filme dieses Servers. Bei dir stehen die deiner Watchlist, mit Links zu TMDB.",
  noSingleFilm:
    "Zu „{movie}“ passt hier nicht genau ein Film. Prüfe den Titel oder ergänze das Jahr.",
  noFilms: "Gib deine Filme ein oder füge sie ein, dann erscheint die Liste hier.",

  advice_script: "Füge das dort ins HTML deiner Seite ein, wo es erscheinen soll.",
  advice_app:
    "Setze das Skript in das Layout deiner Website und das Element dorthin, wo es erscheinen soll. Schreibe in JSX sein style-Attribut als Objekt.",
  advice_address:
    "Füge diese Adresse in eine eigene Zeile ein. Das Blog macht daraus die Liste. Bleibt sie ein Link, nimm einen Einbetten-Block.",
  advice_frame: "Füge das dort ein, wo die Website HTML oder einen Einbettungscode annimmt.",
  advice_markdown: "Füge das ins Markdown ein. Das Bild bleibt von selbst aktuell.",
  advice_forum:
    "Füge das in einen Beitrag oder eine Signatur ein. Manche Foren erlauben keine SVG-Bilder.",
  advice_static:
    "Der erste Befehl installiert das Programm einmalig. Seine Datei {file} entsteht mit „npm pack“ in einem Klon seines Repositorys. Führe den zweiten täglich aus, mit gesetztem TMDB_TOKEN und deinem Letterboxd-Export als watchlist.csv.",
  adviceTag:
    "Füge das ins HTML deiner Seite ein. Deine Website muss dafür den Ordner public/films als /films ausliefern.",
};
