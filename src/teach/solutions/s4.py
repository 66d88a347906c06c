import sys

n, m, d, *rest = map(int, sys.stdin.read().split())
# False sorts before True, so old goes before new.
pipes = sorted(
    (rest[3 * i + 2], i >= n - 1, rest[3 * i], rest[3 * i + 1])
    for i in range(m)
)


def find(a):
    while parent[a] != a:
        parent[a] = parent[parent[a]]  # a shortcut for next time
        a = parent[a]
    return a


# Kruskal: each new pipe accepted takes a day.
parent = list(range(n + 1))
days, dearest, dearest_is_new = 0, 0, False
for cost, is_new, a, b in pipes:
    if find(a) != find(b):
        parent[find(a)] = find(b)
        days += is_new
        dearest, dearest_is_new = cost, is_new

# The rescue: again, without the dearest new pipes.
if dearest_is_new:
    parent = list(range(n + 1))
    for cost, is_new, a, b in pipes:
        if (cost, is_new) < (dearest, True):
            parent[find(a)] = find(b)
        elif not is_new and cost <= d and find(a) != find(b):
            days -= 1
            break

print(days)
