function widest(c, start, target) {
  const vertices = [...c.keys()];
  const out = Math.max(...c[start]);
  const into = Math.max(...c.map((row) => row[target]));
  let p = Math.min(out, into);
  while (p > 0) {
    const reached = new Set([start]);
    const todo = [start];
    while (todo.length > 0) {
      const i = todo.pop();
      for (const j of vertices)
        if (!reached.has(j) && c[i][j] >= p) {
          reached.add(j);
          todo.push(j);
        }
    }
    if (reached.has(target)) return p;
    const outside = vertices.filter((j) => !reached.has(j));
    let way = 0;
    for (const i of reached)
      for (const j of outside) way = Math.max(way, c[i][j]);
    p = way;
  }
  return 0;
}
