/** Makes a PNG of an SVG picture, for the engine, which has no rasteriser. */
import { element } from "./dom.js";

const PIXELS_PER_POINT = 2;

/** @param {Blob} svg @returns {Promise<Blob>} */
export async function rasterise(svg) {
  const image = element("img", { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const [width, height] = [image.width, image.height].map((side) => PIXELS_PER_POINT * side);
    const canvas = element("canvas", { width, height });
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
    const png = await new Promise((resolve) => canvas.toBlob(resolve));
    if (!png) throw new Error("The picture is too large for this browser.");
    return png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
