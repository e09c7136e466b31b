function widest(c, start, target) {
  const vertices = [...c.keys()];
  const best = [...c[start]];
  const into = Math.max(...c.map((row) => row[target]));
  let p = Math.min(Math.max(...best), into);
  const reached = new Set([start]);
  while (!reached.has(target)) {
    const outside = vertices.filter((j) => !reached.has(j));
    const most = Math.max(...outside.map((j) => best[j]));
    const i = outside.find((j) => best[j] === most);
    p = Math.min(p, most);
    if (p === 0) return 0;
    reached.add(i);
    for (const j of outside.filter((j) => j !== i))
      best[j] = Math.max(best[j], c[i][j]);
  }
  return p;
}
