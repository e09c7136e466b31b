function firstEstimate(c, start, target) {
  const out = Math.max(...c[start]);
  const into = Math.max(...c.map((row) => row[target]));
  return Math.min(out, into);
}
