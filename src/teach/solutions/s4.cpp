#include <algorithm>
#include <cstdio>
#include <numeric>
#include <tuple>
#include <vector>
using namespace std;

vector<int> parent;

int find(int a) {
  while (parent[a] != a) {
    parent[a] = parent[parent[a]];  // a shortcut for next time
    a = parent[a];
  }
  return a;
}

void unite(int a, int b) {
  a = find(a);
  parent[a] = find(b);
}

int main() {
  int n, m, d;
  if (scanf("%d %d %d", &n, &m, &d) != 3) return 1;
  vector<tuple<int, bool, int, int>> pipes;
  for (int i = 0, a, b, cost; i < m; i++) {
    if (scanf("%d %d %d", &a, &b, &cost) != 3) return 1;
    pipes.emplace_back(cost, i >= n - 1, a, b);
  }
  // false sorts before true, so old goes before new.
  sort(pipes.begin(), pipes.end());

  // Kruskal: each new pipe accepted takes a day.
  parent.resize(n + 1);
  iota(parent.begin(), parent.end(), 0);
  int days = 0, dearest = 0;
  bool dearestIsNew = false;
  for (auto [cost, isNew, a, b] : pipes) {
    if (find(a) == find(b)) continue;
    unite(a, b);
    days += isNew;
    dearest = cost;
    dearestIsNew = isNew;
  }

  // The rescue: again, without the dearest new pipes.
  if (dearestIsNew) {
    iota(parent.begin(), parent.end(), 0);
    for (auto [cost, isNew, a, b] : pipes) {
      if (cost < dearest || (cost == dearest && !isNew)) {
        unite(a, b);
      } else if (!isNew && cost <= d && find(a) != find(b)) {
        days--;
        break;
      }
    }
  }
  printf("%d\n", days);
}
