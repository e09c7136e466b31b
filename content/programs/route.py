def widest_route(c, start, target):
    p = widest(c, start, target)
    if p == 0:
        return []
    parent, todo = {start: None}, [start]
    while target not in parent:
        i = todo.pop(0)
        for j in range(len(c)):
            if j not in parent and c[i][j] >= p:
                parent[j] = i
                todo.append(j)
    route = [target]
    while route[0] != start:
        route.insert(0, parent[route[0]])
    return route
