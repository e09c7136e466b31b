def first_estimate(c, start, target):
    out = max(c[start])
    into = max(row[target] for row in c)
    return min(out, into)
