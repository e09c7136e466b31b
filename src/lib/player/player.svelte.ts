/** The cursor that a player moves, and the range in which it may. */
export interface Track {
  cursor: number;
  readonly first: number;
  readonly last: number;
  /** The cursors at which iterations begin, ascending. */
  readonly marks: readonly number[];
  /** While the reader owes an answer, the player does not step on. */
  readonly held: boolean;
  /** Whether the answer is on show, and the run has not been played. Its first step is then the next. */
  readonly isOpening?: boolean;
  /** How long Play stays on a step, in ms, for a run that is watched more than it is read. */
  readonly pace?: number;
}

export const SPEEDS = [0.5, 1, 2, 4, 8];
const STEP_MS = 2200;

export class Player {
  playing = $state(false);
  speed = $state(1);
  readonly track: Track;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(track: Track) {
    this.track = track;
  }

  get canAdvance(): boolean {
    return !!this.track.isOpening || (this.track.cursor < this.track.last && !this.track.held);
  }

  goTo(cursor: number): void {
    this.pause();
    this.track.cursor = Math.min(Math.max(cursor, this.track.first), this.track.last);
  }

  previous(): void {
    this.goTo(this.track.cursor - 1);
  }

  next(): void {
    if (this.canAdvance) this.goTo(this.track.isOpening ? this.track.first : this.track.cursor + 1);
  }

  previousIteration(): void {
    this.goTo(this.track.marks.findLast((mark) => mark < this.track.cursor) ?? this.track.first);
  }

  nextIteration(): void {
    this.goTo(this.track.marks.find((mark) => mark > this.track.cursor) ?? this.track.last);
  }

  toggle(): void {
    if (this.playing) return this.pause();
    this.playing = true;
    if (this.track.cursor < this.track.last) return this.#advance();
    this.track.cursor = this.track.first;
    this.#wait();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    clearTimeout(this.#timer);
    if (this.playing) this.#wait();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.playing = false;
  }

  #advance(): void {
    if (this.track.isOpening) return this.pause();
    if (this.canAdvance) this.track.cursor++;
    if (this.canAdvance) this.#wait();
    else this.pause();
  }

  #wait(): void {
    this.#timer = setTimeout(() => this.#advance(), (this.track.pace ?? STEP_MS) / this.speed);
  }
}
