import type { Picture } from '$lib/replay/picture';

/** One step of a figure that plays. */
export interface Slide {
  title: string;
  narration: string;
  picture: Picture;
}
