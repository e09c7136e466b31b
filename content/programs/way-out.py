def way_out(c, reached):
    best = 0
    for i in reached:
        for j in range(len(c)):
            if j not in reached:
                best = max(best, c[i][j])
    return best
