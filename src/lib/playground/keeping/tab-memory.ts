// What one tab remembers over a reload: which stored network it has open, the address that it last
// wrote, and the step on show.

type Fact = 'open' | 'address' | 'step';

export function remember(fact: Fact, value = ''): void {
  try {
    sessionStorage.setItem(`widest-route:${fact}`, value);
  } catch {
    // The address still says which network it is.
  }
}

export function recall(fact: Fact): string {
  try {
    return sessionStorage.getItem(`widest-route:${fact}`) ?? '';
  } catch {
    return '';
  }
}
