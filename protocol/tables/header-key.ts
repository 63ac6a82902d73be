import { normalize } from "../util/unicode.js";

/** No recognized header is longer than this, not counting a remark in brackets. */
const MAX_HEADER_LENGTH = 200;

/** Normalizes a header by removing case, accents, punctuation and any remark in brackets. */
export function headerKey(header: string): string {
  const open = header.search(/[(（]/);
  const close = Math.max(header.lastIndexOf(")"), header.lastIndexOf("）"));
  const name = open >= 0 && close > open ? header.slice(0, open) + header.slice(close + 1) : header;
  const trimmed = name.trim();
  if (!trimmed || trimmed.length > MAX_HEADER_LENGTH) return "";
  return normalize(trimmed, "NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}
