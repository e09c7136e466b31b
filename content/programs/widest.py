def widest(c, start, target):
    p = first_estimate(c, start, target)
    while p > 0:
        reached = reached_set(c, start, p)
        if target in reached:
            return p
        p = way_out(c, reached)
    return 0
