/**
 * The one line to say if a version of Node is outside a range, whose parts are `^x.y.0` or `>=x.y.0`.
 * @param {string} version
 * @param {string} range
 * @returns {string | undefined}
 */
export function refusalOf(version, range) {
  const [major, minor] = version.split('.').map(Number);
  const parts = range.split('||').map((part) => {
    const [first, from] = part.replace(/^\D+/, '').split('.').map(Number);
    return { first, from, isOpen: part.includes('>=') };
  });
  const isSupported = parts.some(({ first, from, isOpen }) =>
    major === first ? minor >= from : isOpen && major > first
  );
  const names = parts.map(({ first, from, isOpen }) =>
    isOpen ? `or ${first} and later` : `${first} (from ${first}.${from})`
  );
  return isSupported
    ? undefined
    : `Widest Route needs Node ${names.join(', ')}, but this is Node ${version}.`;
}
