export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const STYLES = [
  ...['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'],
  ...['opacity', 'paint-order', 'font-family', 'font-size', 'font-weight', 'text-anchor']
];
const MARGIN = 12;
/** Browsers refuse a canvas with a longer side. */
const LONGEST_SIDE = 16_000;

/** A copy of a drawing that needs no style sheet. */
export function standalone(svg: SVGSVGElement): SVGSVGElement {
  for (const animation of svg.getAnimations({ subtree: true })) animation.finish();
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [svg, ...svg.querySelectorAll('*')].forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
    copies[index].removeAttribute('class');
  });
  const [width, height] = [svg.viewBox.baseVal.width, svg.viewBox.baseVal.height].map(
    (side) => side + 2 * MARGIN
  );
  const paper = document.createElementNS(svg.namespaceURI, 'rect');
  const assign = (element: Element, attributes: object): void =>
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  assign(paper, {
    x: -MARGIN,
    y: -MARGIN,
    width,
    height,
    fill: getComputedStyle(svg).getPropertyValue('--card')
  });
  assign(copy, { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}` });
  copy.prepend(paper);
  return copy;
}

export const svgFile = (svg: SVGSVGElement): Blob =>
  new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });

export async function pngFile(svg: SVGSVGElement): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode();
  const scale = Math.min(3, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(
    Math.ceil(image.width * scale),
    Math.ceil(image.height * scale)
  );
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
