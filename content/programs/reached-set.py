def reached_set(c, start, p):
    reached, todo = {start}, [start]
    while todo:
        i = todo.pop()
        for j in range(len(c)):
            if j not in reached and c[i][j] >= p:
                reached.add(j)
                todo.append(j)
    return reached
