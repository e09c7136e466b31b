function widestRoute(c, start, target) {
  const p = widest(c, start, target);
  if (p === 0) return [];
  const parent = new Map([[start, null]]);
  const todo = [start];
  while (!parent.has(target)) {
    const i = todo.shift();
    for (const j of c.keys())
      if (!parent.has(j) && c[i][j] >= p) {
        parent.set(j, i);
        todo.push(j);
      }
  }
  const route = [target];
  while (route[0] !== start)
    route.unshift(parent.get(route[0]));
  return route;
}
