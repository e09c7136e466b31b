def widest(c, start, target):
    n = len(c)
    out = max(c[start])
    into = max(row[target] for row in c)
    p = min(out, into)
    while p > 0:
        reached, todo = {start}, [start]
        while todo:
            i = todo.pop()
            for j in range(n):
                if j not in reached and c[i][j] >= p:
                    reached.add(j)
                    todo.append(j)
        if target in reached:
            return p
        outside = set(range(n)) - reached
        p = max(c[i][j] for i in reached for j in outside)
    return 0
