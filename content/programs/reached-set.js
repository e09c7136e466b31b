function reachedSet(c, start, p) {
  const reached = new Set([start]);
  const todo = [start];
  while (todo.length > 0) {
    const i = todo.pop();
    for (let j = 0; j < c.length; j++)
      if (!reached.has(j) && c[i][j] >= p) {
        reached.add(j);
        todo.push(j);
      }
  }
  return reached;
}
