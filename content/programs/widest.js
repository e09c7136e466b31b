function widest(c, start, target) {
  let p = firstEstimate(c, start, target);
  while (p > 0) {
    const reached = reachedSet(c, start, p);
    if (reached.has(target)) return p;
    p = wayOut(c, reached);
  }
  return 0;
}
