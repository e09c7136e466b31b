def widest(c, start, target):
    n = len(c)
    best = list(c[start])
    p = min(max(best), max(row[target] for row in c))
    reached = {start}
    while target not in reached:
        outside = set(range(n)) - reached
        i = max(outside, key=lambda j: best[j])
        p = min(p, best[i])
        if p == 0:
            return 0
        reached.add(i)
        for j in outside - {i}:
            best[j] = max(best[j], c[i][j])
    return p
