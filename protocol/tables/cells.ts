/** Returns a cell's trimmed text. Placeholders for a missing value, such as "N/A", become "". */
export function cellText(cell: unknown): string {
  if (typeof cell !== "string" && typeof cell !== "number") return "";
  const text = String(cell).trim();
  return /^(null|none|nan|#?n\/?a|\\N|tb[adc]|unknown|[-–—?]+)$/i.test(text) ? "" : text;
}

/**
 * Removes spreadsheet number formatting: "2,021", "2021.0", "2.021E+03", "２０２１" and ="2021" all
 * become "2021".
 */
export function cellNumber(cell: unknown): string {
  const text = cellText(cell);
  if (text.length > 40 || /^\d*$/.test(text)) return text;
  return text
    .replace(/[０-９٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/^\d\.\d+e\+?0?\d$/i, (number) => `${Number(number)}`)
    .replace(/^(?:'|=")(\d+)"?$/, "$1")
    .replace(/^\d{1,3}([,.'’\s])\d{3}(\1\d{3})*(?!\d)/, (number) => number.replace(/\D/g, ""))
    .replace(/^(\d+)[.,]0+$/, "$1");
}
