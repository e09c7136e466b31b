import { clamp } from '$lib/layout/geometry';
import { msg } from '$lib/messages/message';
import type { Frame, Timeline } from '$lib/timeline/timeline';
import { directionOf, isTaken } from '$lib/ui/keys';
import { onDestroy } from 'svelte';

/** Where a player stands, and the range in which it may move. */
export interface Track {
  cursor: number;
  first: number;
  last: number;
  marks: Timeline['marks'];
  /** While the reader owes an answer, the player does not step on. */
  held?: boolean;
  /** Whether the answer is on show, and the run has not been played. Its first step is then the next. */
  isOpening?: boolean;
  duration?: Frame['duration'];
}

export const SPEEDS = [0.5, 1, 2, 4, 8];

export const detailNames = {
  branch: msg`Every branch`,
  vertex: msg`Every vertex`,
  iteration: msg`Every iteration`
};
const STEP_MS = 2200;

export class Player {
  playing = $state(false);
  speed = $state(1);
  readonly track: Track;
  readonly #moveTo: (cursor: number) => void;
  #timer?: ReturnType<typeof setTimeout>;

  /** It is made while a component starts, and stops with that component. */
  constructor(track: () => Track, moveTo: (cursor: number) => void) {
    this.track = $derived(track());
    this.#moveTo = moveTo;
    onDestroy(() => this.pause());
  }

  get canAdvance(): boolean {
    return !!this.track.isOpening || (this.track.cursor < this.track.last && !this.track.held);
  }

  goTo(cursor: number): void {
    this.pause();
    this.#moveTo(clamp(cursor, this.track.first, this.track.last));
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
    this.#moveTo(this.track.first);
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
    if (this.canAdvance) this.#moveTo(this.track.cursor + 1);
    if (this.canAdvance) this.#wait();
    else this.pause();
  }

  #wait(): void {
    this.#timer = setTimeout(() => this.#advance(), (this.track.duration ?? STEP_MS) / this.speed);
  }
}

const ACTIONS: Record<string, (player: Player) => void> = {
  PageUp: (player) => player.previous(),
  PageDown: (player) => player.next(),
  Home: (player) => player.goTo(player.track.first),
  End: (player) => player.goTo(player.track.last),
  ' ': (player) => player.toggle()
};

const FIELDS = 'select, input:not([type=range], [type=checkbox])';

/** Drives a player by a key, unless the control that has the focus needs that key itself. */
export function obeyKey(player: Player, event: KeyboardEvent): void {
  const across = directionOf(event)?.[0];
  const key = across ? (across > 0 ? 'PageDown' : 'PageUp') : event.key;
  const users = key === ' ' ? `${FIELDS}, button, summary, [type=checkbox]` : FIELDS;
  if (!ACTIONS[key] || isTaken(event) || (event.target as Element).matches(users)) return;
  event.preventDefault();
  ACTIONS[key](player);
}
