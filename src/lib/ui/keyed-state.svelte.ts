/** State that belongs to something else, and goes back to `initial` whenever that changes. */
export function keyedState<Value>(key: () => unknown, initial: Value): { current: Value } {
  // A new object for each change, so that a key that comes back does not bring its old value.
  const owner = $derived({ key: key() });
  let held = $state.raw<{ owner: unknown; value: Value }>();
  return {
    get current() {
      return held?.owner === owner ? held.value : initial;
    },
    set current(value) {
      held = { owner, value };
    }
  };
}
