import { hash } from "node:crypto";
import { crc32, deflateSync } from "node:zlib";

const [WIDTH, HEIGHT] = [240, 360];
/** Each palette has the colours of the sky, the sun, and three ranges of hills from far to near. */
const PALETTES = [
  "f4d9a6 d9482b c98a4b 7d4a3a 2e2230",
  "16233f f2e6c2 35507a 24385c 0c1424",
  "e9b8a8 fff4dc b5657a 6b3a5e 2b1d3a",
  "cfe3d8 e0a030 6fa392 3a6f6a 17353c",
  "7a1f1f f2c261 a8452c 4f1518 1d0b0e",
  "ece7df 1d1d1f b9b2a6 77726b b4381f",
];

function chunk(type: string, data: Buffer): Buffer {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}

/** Returns a PNG of an abstract landscape. The same seed always produces the same image. */
export function drawPoster(seed: string): Buffer {
  const randomBytes = hash("sha256", seed, "buffer");
  const randomBetween = (index: number, min: number, max: number): number =>
    min + (randomBytes.readUInt8(index) / 256) * (max - min);
  const [sunX, sunY, radius] = [
    randomBetween(1, 50, 190),
    randomBetween(2, 70, 160),
    randomBetween(3, 28, 70),
  ];

  // Each PNG scanline starts with a filter byte, which is zero for "none".
  const pixels = Buffer.alloc((WIDTH + 1) * HEIGHT);
  for (let x = 0; x < WIDTH; x++) {
    const ridges = [0, 1, 2].map(
      (n) =>
        190 +
        n * 52 +
        randomBetween(4 + n, 8, 36) *
          Math.sin(x / randomBetween(8 + n, 22, 70) + randomBetween(12 + n, 0, 6)),
    );
    for (let y = 0; y < HEIGHT; y++) {
      const hill = ridges.findLastIndex((ridge) => y > ridge);
      pixels[y * (WIDTH + 1) + 1 + x] =
        hill >= 0 ? 2 + hill : Number((x - sunX) ** 2 + (y - sunY) ** 2 < radius ** 2);
    }
  }

  // Bit depth 8 and colour type 3: each pixel is one byte that indexes the palette.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(WIDTH);
  header.writeUInt32BE(HEIGHT, 4);
  const palette = PALETTES[Math.floor(randomBetween(0, 0, PALETTES.length))] ?? "";
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette.replaceAll(" ", ""), "hex")),
    chunk("IDAT", deflateSync(pixels)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
