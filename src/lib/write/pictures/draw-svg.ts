/**
 * Paints an SVG over a whole canvas. A browser loads the fonts and pictures inside it only once it has
 * drawn it, so the first drawing may have no words or streets, and is drawn over after `pause` ms.
 */
export async function drawSvg(
  pen: OffscreenCanvasRenderingContext2D,
  image: HTMLImageElement,
  pause: number
): Promise<void> {
  const { width, height } = pen.canvas;
  pen.drawImage(image, 0, 0, width, height);
  // A canvas puts its drawing off until it is read.
  pen.getImageData(0, 0, 1, 1);
  await new Promise((resolve) => setTimeout(resolve, pause));
  pen.clearRect(0, 0, width, height);
  pen.drawImage(image, 0, 0, width, height);
}
