import { applyPalette, GIFEncoder, quantize } from 'gifenc/dist/gifenc.esm.js';

/** Two places in each frame's palette are set aside. */
const [UNCHANGED, PAPER, SET_ASIDE] = [0, 1, 2];
const WHITE = 0xffffffff;
const LEAVE_IN_PLACE = 1;

/** A looping GIF. A frame holds only the pixels that differ from the one before, which keeps it small. */
export class Gif {
  readonly #encoder = GIFEncoder();
  #before?: Uint32Array;

  add({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>, delay: number): void {
    const [pixels, before] = [new Uint32Array(data.buffer), this.#before];
    const isNew = (at: number): boolean => pixels[at] !== before?.[at];
    // Paper is kept out of the quantizer, which would tint it differently in each frame.
    const inked = new Uint8Array(pixels.filter((pixel, at) => isNew(at) && pixel !== WHITE).buffer);
    const inks = inked.length ? quantize(inked, 256 - SET_ASIDE) : [];
    const places = applyPalette(inked, inks);
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let at = 0, next = 0; at < pixels.length; at++)
      if (isNew(at)) indices[at] = pixels[at] === WHITE ? PAPER : SET_ASIDE + places[next++];

    this.#encoder.writeFrame(indices, width, height, {
      palette: [[255, 255, 255], [255, 255, 255], ...inks],
      delay,
      transparent: !!before,
      transparentIndex: UNCHANGED,
      dispose: LEAVE_IN_PLACE
    });
    this.#before = pixels;
  }

  finish(): Blob {
    this.#encoder.finish();
    return new Blob([this.#encoder.bytes()], { type: 'image/gif' });
  }
}
