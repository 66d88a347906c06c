#include <algorithm>
#include <iostream>
#include <numeric>
#include <tuple>
#include <vector>
using namespace std;

// 1. Read and sort. false sorts before true, so old goes before new.
int n, m, d;
vector<tuple<int, bool, int, int>> pipes;

void readPipes() {
  ios::sync_with_stdio(false);  // makes cin fast
  cin >> n >> m >> d;
  for (int i = 0; i < m; i++) {
    int a, b, cost;
    cin >> a >> b >> cost;
    pipes.emplace_back(cost, i >= n - 1, a, b);
  }
  sort(pipes.begin(), pipes.end());
}

// 2. Union-find. Buildings count from 1, so parent[0] is not used.
vector<int> parent;

void makeAllRoots() {
  parent.resize(n + 1);
  iota(parent.begin(), parent.end(), 0);
}

int find(int a) {
  while (parent[a] != a) {
    parent[a] = parent[parent[a]];  // path halving
    a = parent[a];
  }
  return a;
}

void unite(int a, int b) {
  parent[find(a)] = find(b);
}

// 3. Kruskal. Each new pipe accepted takes a day.
int days = 0;
int lastCost = 0;
bool lastIsNew = false;

void kruskal() {
  makeAllRoots();
  for (auto [cost, isNew, a, b] : pipes) {
    if (find(a) != find(b)) {
      unite(a, b);
      days += isNew;
      lastCost = cost;
      lastIsNew = isNew;
    }
  }
}

// 4. The rescue. Start again, without the new pipes of the last cost.
bool hasRescue() {
  makeAllRoots();
  for (auto [cost, isNew, a, b] : pipes) {
    if (cost < lastCost || (cost == lastCost && !isNew)) {
      unite(a, b);
    } else if (!isNew && cost <= d && find(a) != find(b)) {
      return true;
    }
  }
  return false;
}

int main() {
  readPipes();
  kruskal();
  if (lastIsNew && hasRescue()) days--;
  cout << days << "\n";
}
