/**
 * What a tab remembers over a reload and Back, and forgets when it is closed: the playground's open network,
 * its last address and whether it is at the answer; the name for handing in; a class's pasted links; the language of programs; and the
 * grid and the list of arcs in the lesson on disguises, with the grid's question and its link; and a page's state on its way to
 * another language.
 */
type Fact =
  | 'open'
  | 'address'
  | 'step'
  | 'name'
  | 'class'
  | 'language'
  | 'grid'
  | 'grid-link'
  | 'grid-question'
  | 'arcs'
  | 'carried';

export function remember(fact: Fact, value = ''): void {
  try {
    sessionStorage.setItem(`widest-route:${fact}`, value);
  } catch {
    // Without storage, the tab starts afresh.
  }
}

export function recall(fact: Fact): string {
  try {
    return sessionStorage.getItem(`widest-route:${fact}`) ?? '';
  } catch {
    return '';
  }
}
