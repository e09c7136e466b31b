let asked: Promise<boolean> | undefined;

/**
 * Asks the browser not to clear this site's storage of its own accord, as Safari does after seven days
 * unused. It asks once for a visit, since Firefox puts the question to the user.
 */
export const askToPersist = (): Promise<boolean> =>
  (asked ??= (async () => !!(await navigator.storage?.persist?.()))().catch(() => false));

export const isPersistent = async (): Promise<boolean> =>
  !!(await navigator.storage?.persisted?.().catch(() => false));
