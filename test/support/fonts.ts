import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

/** DejaVu Sans, which like Verdana is among the widest fonts in common use. */
export const WIDE_FONT = {
  normal: "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf",
};

/** Tinos has the widths of Times, the default font of most browsers. */
export const DEFAULT_FONT = {
  normal: "@fontsource/tinos/files/tinos-latin-400-normal.woff2",
  bold: "@fontsource/tinos/files/tinos-latin-700-normal.woff2",
};

/** Sets the page in a font from a package, so that sizes do not depend on this machine's fonts. */
export async function useFont(page, font) {
  for (const [weight, path] of Object.entries(font)) {
    await page.evaluate(
      async ([weight, base64]) => {
        const face = new FontFace("Test", `url(data:;base64,${base64})`, { weight });
        document.fonts.add(await face.load());
      },
      [weight, readFileSync(join(root, "node_modules", path), "base64")],
    );
  }
  await page.addStyleTag({ content: "body, svg { font-family: Test }" });
}
