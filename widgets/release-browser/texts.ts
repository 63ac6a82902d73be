export const BROWSER_TEXTS = {
  formats: "Format",
  allFormats: "All",
  more: "Load more",
  none: "No release is announced yet.",
  loaded: "{count} releases shown.",
};

export type BrowserTexts = typeof BROWSER_TEXTS;
