import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

/** Among the widest fonts in common use, like Verdana. */
export const WIDE_FONT = "DejaVuSans";
/** About as wide as Arial. */
export const AVERAGE_FONT = "DejaVuSansCondensed";

/** Sets the page in a font from a package, so that sizes do not depend on this machine's fonts. */
export async function useFont(page, font) {
  for (const [weight, name] of Object.entries({ normal: font, bold: `${font}-Bold` })) {
    const file = readFileSync(
      join(root, `node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`),
      "base64",
    );
    await page.evaluate(
      async ([weight, file]) => {
        const face = new FontFace("Test", `url(data:font/ttf;base64,${file})`, { weight });
        document.fonts.add(await face.load());
      },
      [weight, file],
    );
  }
  await page.addStyleTag({ content: "body, svg { font-family: Test }" });
}
