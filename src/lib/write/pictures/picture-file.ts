import { flushSync, mount, unmount, type ComponentProps } from 'svelte';
import { drawSvg } from './draw-svg';
import { fontFacesFor } from './embedded-fonts';
import Poster from './Poster.svelte';

/** All of them are inherited, so an element need only say where it differs from its parent. */
const STYLES = [
  ...['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'],
  ...['paint-order', 'font-family', 'font-size', 'font-style', 'font-weight', 'text-anchor']
];

/** Browsers refuse a canvas with a longer side. */
const LONGEST_SIDE = 16_000;

/** Mixed colours are computed in a notation that few programs but browsers read. */
const plainColours = (value: string): string =>
  value.replace(
    /color\(srgb ([^)]+)\)/,
    (_, channels: string) =>
      `rgb(${channels
        .split(' ')
        .map((share) => Math.round(255 * Number(share)))
        .join(', ')})`
  );

/** A copy of a drawing that needs no style sheet. */
function standalone(svg: SVGSVGElement): SVGSVGElement {
  for (const animation of svg.getAnimations({ subtree: true })) animation.cancel();
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  const haloed: Element[] = [];
  [svg, ...svg.querySelectorAll('*')].forEach((element, index) => {
    const [style, inherited] = [
      getComputedStyle(element),
      getComputedStyle(element.parentElement!)
    ];
    for (const name of ['class', 'pathLength', ...STYLES]) copies[index].removeAttribute(name);
    for (const name of STYLES) {
      const value = style.getPropertyValue(name);
      if (!index || value !== inherited.getPropertyValue(name))
        copies[index].setAttribute(name, plainColours(value));
    }
    if (element instanceof SVGTextElement && style.stroke !== 'none') haloed.push(copies[index]);
  });
  // Programs that know no paint order would draw the halo over the letters, so it gets an element of its own.
  // That is copied last, once the parts of the text have their styles too.
  for (const text of haloed) {
    const halo = text.cloneNode(true) as Element;
    halo.setAttribute('aria-hidden', 'true');
    text.before(halo);
    text.setAttribute('stroke', 'none');
  }
  // A copy of a canvas is blank.
  const [canvas, holder] = [svg.querySelector('canvas'), copy.querySelector('foreignObject')];
  if (canvas && holder) {
    const image = document.createElementNS(svg.namespaceURI, 'image');
    for (const side of ['width', 'height']) image.setAttribute(side, holder.getAttribute(side)!);
    image.setAttribute('href', canvas.toDataURL());
    holder.replaceWith(image);
  }
  return copy;
}

/** Draws a view afresh for paper, since the one on screen may be small, zoomed or dark. */
export async function svgFile(props: ComponentProps<typeof Poster>): Promise<Blob> {
  const target = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'unseen' })
  );
  const poster = mount(Poster, { target, props });
  flushSync();
  const svg = standalone(target.querySelector('svg')!);
  unmount(poster);
  target.remove();
  const style = svg.appendChild(document.createElementNS(svg.namespaceURI, 'style'));
  style.textContent = await fontFacesFor(svg.textContent, /Sans/);
  const xml = new XMLSerializer().serializeToString(svg).replaceAll('<!---->', '');
  return new Blob([xml], { type: 'image/svg+xml' });
}

export async function pngFile(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode();
  const scale = Math.min(
    image.width > 1400 ? 2 : 3,
    LONGEST_SIDE / Math.max(image.width, image.height)
  );
  const canvas = new OffscreenCanvas(
    Math.ceil(image.width * scale),
    Math.ceil(image.height * scale)
  );
  await drawSvg(canvas.getContext('2d')!, image, 150);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
