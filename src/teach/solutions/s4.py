import sys

# 1. Read and sort. False sorts before True, so old goes before new.
n, m, d, *rest = map(int, sys.stdin.read().split())
pipes = []
for i in range(m):
    a, b, cost = rest[3 * i : 3 * i + 3]
    pipes.append((cost, i >= n - 1, a, b))
pipes.sort()

# 2. Union-find. Buildings count from 1, so parent[0] is not used.
parent = list(range(n + 1))

def find(a):
    while parent[a] != a:
        parent[a] = parent[parent[a]]  # path halving
        a = parent[a]
    return a

def unite(a, b):
    parent[find(a)] = find(b)

# 3. Kruskal. Each new pipe accepted takes a day.
days = 0
last_cost = 0
last_is_new = False
for cost, is_new, a, b in pipes:
    if find(a) != find(b):
        unite(a, b)
        days += is_new
        last_cost = cost
        last_is_new = is_new

# 4. The rescue. Start again, without the new pipes of the last cost.
if last_is_new:
    parent = list(range(n + 1))
    for cost, is_new, a, b in pipes:
        if cost < last_cost or (cost == last_cost and not is_new):
            unite(a, b)
        elif not is_new and cost <= d and find(a) != find(b):
            days -= 1
            break

print(days)
