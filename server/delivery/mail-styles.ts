import { type Shades, shadesOf } from "../../protocol/release-list/accent.js";
import { branding } from "../language/branding.js";

const accent = (): Shades => shadesOf(branding().accent);

/**
 * Returns the style sheet for dark mode. Many mail clients keep only inline styles, so everything
 * else is in `STYLES`.
 */
export const darkStyles = (): string => `@media (prefers-color-scheme: dark) {
body, .page { background: #181614 !important; color: #efe9e2 !important }
a { color: ${accent().dark} !important } .quiet { color: #aaa198 !important }
.row { border-color: #3a3530 !important }
.button { background: ${accent().dark} !important; color: #22100a !important } }`;

export const STYLES = {
  body: "margin:0;background:#fdfbf7",
  page: "background:#fdfbf7;color:#221e1b;font:16px/1.5 system-ui,sans-serif",
  column: "max-width:560px;margin:0 auto;padding:24px 20px;overflow-wrap:anywhere",
  heading: "margin:8px 0 16px;font:bold 26px/1.2 Georgia,serif",
  lead: "margin:0 0 8px;font:bold 22px/1.25 Georgia,serif",
  section: "margin:28px 0 8px;font:bold 18px/1.2 Georgia,serif",
  table: "width:100%;border-collapse:collapse;table-layout:fixed;color:inherit;font:inherit",
  poster: "display:block;height:auto;border:0;border-radius:4px",
  logo: "max-width:160px;margin-right:8px;border:0;vertical-align:middle;object-fit:contain",
  get link(): string {
    return `color:${accent().light}`;
  },
  quiet: "color:#6a615a;font-size:14px",
  row: "padding:10px 0;border-top:1px solid #e3dcd2",
  get button(): string {
    return `display:inline-block;padding:10px 20px;border-radius:6px;background:${accent().light};color:#fff;font-weight:600;text-decoration:none`;
  },
};
