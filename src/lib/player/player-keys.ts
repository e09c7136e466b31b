import { directionOf, isTaken } from '$lib/ui/keys';
import type { Player } from './player.svelte';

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
