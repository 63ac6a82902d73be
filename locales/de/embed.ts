import type { embed as english } from "../en/embed.js";
import type { Translation } from "../message.js";

export const embed: Translation<typeof english> = {
  title: "Einbetten",
  heading: "Hol {server} auf deine Seite",

  where: "Wo liegt deine Seite?",
  whereScript: "Auf einer Website, die Skripte erlaubt",
  whereAddress: "Bei WordPress oder einem Blog, das Adressen einbettet",
  whereFrame: "Auf einer Website mit Frames, aber ohne Skripte",
  whereMarkdown: "In einer README oder anderem Markdown",
  whereForum: "In einem Forum mit BBCode",
  whereStatic: "Auf einer statischen Website ohne Server",

  widget: "Widget",
  widgetReleases: "Liste der kommenden Filmstarts",
  widgetMine: "Liste der Filmstarts, denen ich folge",
  widgetManager: "Merkliste",
  widgetBrowser: "Filmstarts zum Stöbern",
  widgetFollow: "Ein Film zum Folgen",

  movie: "Titel, IMDb-ID oder Adresse",
  limit: "Anzahl",
  pick: "Welche Filme",
  pickPopular: "Die beliebtesten der nächsten 30 Tage",
  pickSoonest: "Die nächsten",
  country: "Land",
  usualCountry: "Wie voreingestellt",
  format: "Format",
  allFormats: "Alle",
  colours: "Farben",
  light: "Hell",
  dark: "Dunkel",
  locale: "Sprachcode fürs Datum",
  empty: "Text bei leerer Liste",
  usualEmpty: "Zurzeit steht nichts an.",
  showFormat: "Format anzeigen",
  links: "Links",
  posters: "Plakate",
  update: "Code aktualisieren",
  turnSharingOn: "Für eine Liste der Filme, denen du folgst, schalte unter {link} das Teilen ein.",
  myMovies: "Meine Filme",

  snippet: "Code",
  copy: "Kopieren",
  copied: "Kopiert.",
  copyByHand: "Drücke Strg+C zum Kopieren.",
  noAnswer: "Der Server antwortet nicht. Der Code ist veraltet.",
  preview: "Vorschau",

  adviceScript: "Füge das dort ins HTML deiner Seite ein, wo es erscheinen soll.",
  adviceAddress: "Füge diese Adresse in eine eigene Zeile ein. Das Blog macht daraus die Liste.",
  adviceFrame: "Füge das dort ein, wo die Website HTML oder einen Einbettungscode annimmt.",
  adviceMarkdown: "Füge das ins Markdown ein. Das Bild bleibt von selbst aktuell.",
  adviceForum:
    "Füge das in einen Beitrag oder eine Signatur ein. Manche Foren erlauben keine SVG-Bilder.",
  adviceStatic:
    "Setze TMDB_TOKEN, führe den Befehl täglich mit deinem Letterboxd-Export aus und füge das Tag ein. Ein Server ist nicht nötig. Die Vorschau zeigt die Filme dieses Servers.",
};
