import type { ViewName } from '$lib/views/view';
import { createContext } from 'svelte';

/** A paragraph of a walk-through, with the step that it brings. */
export interface Passage {
  element: HTMLElement;
  cursor: number;
  /** The view to show where there is room for only one. */
  view: ViewName;
}

interface Page {
  readonly stage: HTMLElement;
  readonly prose: HTMLElement;
  onreach: (passage: Passage) => void;
}

/** A scroll of our own is over when no event has come for this long. */
const QUIET_MS = 200;

/**
 * Keeps the prose and a pinned replay together. Scrolling acts only when another paragraph comes to the
 * reading line, so it never undoes a button; a step taken any other way brings its paragraph there.
 */
export class ScrollSync {
  readonly passages: Passage[] = [];
  readonly #page: Page;
  #atLine = 0;
  #steering?: ReturnType<typeof setTimeout>;

  constructor(page: Page) {
    this.#page = page;
  }

  passageAt(cursor: number): Passage {
    return this.passages.findLast((passage) => passage.cursor <= cursor) ?? this.passages[0];
  }

  /** How far the stage has yet to rise before it is pinned; negative once it has left again. */
  get #slack(): number {
    const { stage } = this.#page;
    return stage.getBoundingClientRect().top - parseFloat(getComputedStyle(stage).top);
  }

  /** The middle of the part of the screen that the prose has to itself. */
  get #line(): number {
    const { stage, prose } = this.#page;
    const isBeneath = prose.offsetLeft + prose.offsetWidth > stage.offsetLeft + 1;
    return isBeneath
      ? (stage.offsetHeight + innerHeight) / 2
      : Math.min(stage.offsetHeight, innerHeight) * 0.45;
  }

  #nearest(): number {
    if (this.#slack > 1) return 0;
    const line = this.#line;
    const boxes = this.passages.map(({ element }) => element.getBoundingClientRect());
    return boxes.findLastIndex((box, at) => !at || (boxes[at - 1].bottom + box.top) / 2 <= line);
  }

  onscroll(): void {
    if (this.#steering) return this.#steer();
    const nearest = this.#nearest();
    if (nearest === this.#atLine) return;
    this.#atLine = nearest;
    this.#page.onreach(this.passages[nearest]);
  }

  /** The reader's own hand ends a scroll of ours at once. */
  release(): void {
    if (!this.#steering) return;
    clearTimeout(this.#steering);
    this.#steering = undefined;
    this.#atLine = this.#nearest();
  }

  /** For when the page is left, which may be in the middle of a scroll of ours. */
  close(): void {
    clearTimeout(this.#steering);
  }

  #steer(): void {
    clearTimeout(this.#steering);
    this.#steering = setTimeout(() => this.release(), QUIET_MS);
  }

  /** Unless it `must`, it leaves an unpinned stage alone, whose buttons would slip from under the pointer. */
  follow(passage: Passage, must: boolean): void {
    const index = this.passages.indexOf(passage);
    if (index === this.#atLine || (!must && Math.abs(this.#slack) > 1)) return;
    const { top, bottom } = passage.element.getBoundingClientRect();
    const toPin = this.#page.stage.parentElement!.getBoundingClientRect().top;
    this.#atLine = index;
    this.#steer();
    scrollBy({
      top: Math.max(toPin, (top + bottom) / 2 - this.#line),
      behavior: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth'
    });
  }
}

/** What the phrases of a walk-through know of its replay. */
export interface Guide {
  readonly step: number;
  find: (cue: string) => number;
  add: (passage: Passage) => void;
  show: (cursor: number) => void;
}

export const [getGuide, setGuide] = createContext<Guide>();
