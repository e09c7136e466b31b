import { msg } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { flushSync, mount, unmount } from 'svelte';
import { SLIDE, type Deck } from './deck';
import { drawSvg } from './draw-svg';
import { fontFacesFor, pageRules } from './embedded-fonts';
import Slide from './Slide.svelte';

const STILL = '*{animation:none!important;transition:none!important}';

/** A word of the site's language calls for that alphabet's font, and the names and the unit for any others. */
async function stylesFor({ labels, unit = '' }: Network): Promise<string> {
  const rules = pageRules().filter((rule) => !(rule instanceof CSSFontFaceRule));
  const fonts = await fontFacesFor(`a${msg`Step`}${labels}${unit}`, /Source/);
  return rules.map(({ cssText }) => cssText).join('') + STILL + fonts;
}

/** Turns the slides of a deck into pixels. The browser does the drawing, so they look as they do on screen. */
export class SlideCamera {
  #cursor = $state(0);
  /** The fonts are loaded by the first slide. */
  #hasDrawn = false;
  readonly #stage = document.createElement('div');
  readonly #slide: Record<string, unknown>;
  readonly #pen: OffscreenCanvasRenderingContext2D;
  readonly #styles: Promise<string>;

  constructor(deck: Deck, size: Point) {
    this.#styles = stylesFor(deck.timeline.network);
    this.#pen = new OffscreenCanvas(...size).getContext('2d', { willReadFrequently: true })!;
    Object.assign(this.#stage, { className: 'offstage on-paper', inert: true });
    const cursorNow = (): number => this.#cursor;
    this.#slide = mount(Slide, {
      target: document.body.appendChild(this.#stage),
      props: {
        deck,
        get cursor() {
          return cursorNow();
        }
      }
    });
  }

  async shoot(cursor: number): Promise<ImageData> {
    flushSync(() => (this.#cursor = cursor));
    const slide = this.#stage.firstElementChild!.cloneNode(true) as HTMLElement;
    slide.classList.add('on-paper');
    // A copy of a canvas is blank.
    const [canvases, blanks] = [this.#stage, slide].map((root) => root.querySelectorAll('canvas'));
    for (const [place, canvas] of canvases.entries()) {
      const picture = Object.assign(new Image(), {
        src: canvas.toDataURL(),
        className: canvas.className
      });
      picture.style.cssText = `${canvas.style.cssText}position:absolute`;
      blanks[place].replaceWith(picture);
    }
    slide.appendChild(document.createElement('style')).textContent = await this.#styles;
    const { width, height } = this.#pen.canvas;
    // WebKit does not apply a `viewBox` to the positioned parts of a `foreignObject`.
    Object.assign(slide.style, { transform: `scale(${width / SLIDE[0]})`, transformOrigin: '0 0' });
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><foreignObject width="100%" height="100%">${new XMLSerializer().serializeToString(slide)}</foreignObject></svg>`;
    const image = new Image();
    // A canvas may not be read after a blob with a `foreignObject`, but may after a data address.
    await new Promise((onload, onerror) =>
      Object.assign(image, {
        onload,
        onerror,
        src: `data:image/svg+xml,${encodeURIComponent(svg)}`
      })
    );
    await drawSvg(this.#pen, image, this.#hasDrawn ? (canvases.length ? 30 : 0) : 150);
    this.#hasDrawn = true;
    return this.#pen.getImageData(0, 0, width, height);
  }

  close(): void {
    unmount(this.#slide);
    this.#stage.remove();
  }
}
