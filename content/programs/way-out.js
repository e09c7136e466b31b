function wayOut(c, reached) {
  let best = 0;
  for (const i of reached)
    for (let j = 0; j < c.length; j++)
      if (!reached.has(j)) best = Math.max(best, c[i][j]);
  return best;
}
