import type { Passage } from './guide';

interface Page {
  readonly stage: HTMLElement;
  readonly prose: HTMLElement;
  readonly passages: readonly Passage[];
  onreach: (passage: Passage) => void;
}

/** A scroll of our own is over when no event has come for this long. */
const QUIET_MS = 200;

function spanOf({ element, move }: Passage): { top: number; bottom: number } {
  const { top } = element.getBoundingClientRect();
  return { top, bottom: (move?.element ?? element).getBoundingClientRect().bottom };
}

/**
 * Keeps the prose and a pinned replay together. Scrolling acts only when another paragraph comes to the
 * reading line, so it never undoes a button; a step taken any other way brings its paragraph there.
 */
export class ScrollSync {
  readonly #page: Page;
  #atLine = 0;
  #steering?: ReturnType<typeof setTimeout>;
  /** How far the prose is drawn above its place. Scrolling would move an unpinned stage, and its buttons. */
  #lift = 0;
  /** What the last scroll found. When a phone is turned, the page has moved before we hear of it. */
  #before?: { shape: string; isPinned: boolean };

  constructor(page: Page) {
    this.#page = page;
  }

  /** How far the stage has yet to rise before it is pinned; negative once it has left again. */
  get #slack(): number {
    const { stage } = this.#page;
    return stage.getBoundingClientRect().top - parseFloat(getComputedStyle(stage).top);
  }

  get #isPinned(): boolean {
    return Math.abs(this.#slack) <= 1;
  }

  get #shape(): string {
    return `${innerWidth} ${this.#page.stage.offsetHeight}`;
  }

  /** The part of the screen that the prose has to itself, and where in it a paragraph is read. */
  get #window(): { top: number; line: number } {
    const { stage, prose } = this.#page;
    const box = stage.getBoundingClientRect();
    if (prose.getBoundingClientRect().right > box.left + 1)
      return { top: box.bottom + 8, line: (box.bottom + innerHeight) / 2 };
    const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)];
    return { top, line: top + 0.45 * (bottom - top) };
  }

  #nearest(): number {
    const { line } = this.#window;
    const spans = this.#page.passages.map(spanOf);
    return spans.findLastIndex((span, at) => !at || (spans[at - 1].bottom + span.top) / 2 <= line);
  }

  #setLift(lift: number): void {
    this.#lift = lift;
    this.#page.prose.style.translate = lift ? `0 ${-lift}px` : '';
  }

  #remember(): void {
    this.#before = { shape: this.#shape, isPinned: this.#isPinned };
  }

  onscroll(): void {
    if (this.#before && this.#before.shape !== this.#shape) return this.onresize();
    this.#remember();
    if (this.#steering) return this.#steer();
    if (this.#lift) {
      if (!this.#isPinned && Math.sign(this.#slack) === Math.sign(this.#lift)) return;
      // Once the stage is pinned, a scroll can take the lift's place unseen.
      const top = this.#isPinned ? this.#lift : 0;
      this.#setLift(0);
      scrollBy({ top, behavior: 'instant' });
    }
    const last = this.#page.passages.length - 1;
    const nearest = this.#isPinned ? this.#nearest() : this.#slack > 0 ? 0 : last;
    if (nearest === this.#atLine) return;
    this.#atLine = nearest;
    this.#page.onreach(this.#page.passages[nearest]);
  }

  /** The step stays, and its paragraph comes back to the line. */
  onresize(): void {
    if (this.#before?.shape === this.#shape) return;
    const wasPinned = this.#before?.isPinned;
    this.#setLift(0);
    if (wasPinned) this.#scrollTo(this.#atLine, 'instant');
    else if (this.#isPinned && this.#atLine === this.#page.passages.length - 1)
      scrollBy({ top: this.#page.prose.getBoundingClientRect().bottom, behavior: 'instant' });
    else this.#bring(this.#atLine, 'instant');
    this.#remember();
  }

  /** The reader's own hand ends a scroll of ours at once. */
  release(): void {
    if (!this.#steering) return;
    clearTimeout(this.#steering);
    this.#steering = undefined;
    if (this.#isPinned) this.#atLine = this.#nearest();
  }

  /** For when the page is left, which may be in the middle of a scroll of ours. */
  close(): void {
    clearTimeout(this.#steering);
  }

  #steer(): void {
    clearTimeout(this.#steering);
    this.#steering = setTimeout(() => this.release(), QUIET_MS);
  }

  /** How far a passage is below where it is read. A tall one keeps its beginning in sight. */
  #distanceTo(index: number): number {
    const [{ top, bottom }, window] = [spanOf(this.#page.passages[index]), this.#window];
    return Math.min((top + bottom) / 2 - window.line, top - window.top);
  }

  #scrollTo(index: number, behavior: ScrollBehavior): void {
    const { stage } = this.#page;
    const toPin = stage.parentElement!.getBoundingClientRect().top;
    if (!this.#isPinned) scrollBy({ top: toPin, behavior: 'instant' });
    this.#steer();
    const least = stage.parentElement!.getBoundingClientRect().top;
    scrollBy({ top: Math.max(least, this.#distanceTo(index)), behavior });
  }

  #bring(index: number, behavior: ScrollBehavior): void {
    if (this.#isPinned) return this.#scrollTo(index, behavior);
    const isInPlace = index === (this.#slack > 0 ? 0 : this.#page.passages.length - 1);
    this.#setLift(isInPlace ? 0 : this.#lift + this.#distanceTo(index));
  }

  /** Brings a passage to the reading line. The stage stays where it is, unless it is to be pinned. */
  follow(passage: Passage, shouldPin = false): void {
    const index = this.#page.passages.indexOf(passage);
    const isAstray = shouldPin && !this.#isPinned;
    this.#before ??= { shape: this.#shape, isPinned: this.#isPinned };
    if (index === this.#atLine && !isAstray) return;
    this.#atLine = index;
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (!isAstray) return this.#bring(index, isCalm ? 'instant' : 'smooth');
    this.#setLift(0);
    this.#scrollTo(index, 'instant');
  }
}
