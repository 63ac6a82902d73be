export { languageToCarry, withLanguage } from "../../protocol/language/links.js";

export interface Link {
  label: string;
  url: string;
}

export const linkAsText = ({ label, url }: Link): string => `${label}: ${url}`;
