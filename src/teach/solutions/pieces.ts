export const LANGUAGES = ['Python', 'C++'] as const;
export type Language = (typeof LANGUAGES)[number];

/** In the order of the numbered comments in each solution. */
const STAGES = ['reading', 'find', 'kruskal', 'rescue'] as const;
export type Stage = (typeof STAGES)[number];

/** What the program must print for one input, once it is written up to a stage. */
export interface Piece {
  readonly stage: Stage;
  readonly input: string;
  readonly output: string;
}

/** The lines that make an unfinished program print what it has so far. */
const ENDINGS: Record<Exclude<Stage, 'rescue'>, Record<Language, string>> = {
  reading: {
    Python: `# Only to test this piece.
for cost, is_new, a, b in pipes:
    print(cost, "new" if is_new else "old", a, b)
`,
    'C++': `// Only to test this piece.
int main() {
  readPipes();
  for (auto [cost, isNew, a, b] : pipes)
    cout << cost << (isNew ? " new " : " old ") << a << " " << b << "\\n";
}
`,
  },
  find: {
    Python: `# Only to test this piece.
for cost, is_new, a, b in pipes:
    unite(a, b)
print(*parent[1:])
print(find(1))
print(*parent[1:])
`,
    'C++': `// Only to test this piece.
void printParents() {
  for (int a = 1; a <= n; a++) cout << parent[a] << (a < n ? " " : "\\n");
}

int main() {
  readPipes();
  makeAllRoots();
  for (auto [cost, isNew, a, b] : pipes) unite(a, b);
  printParents();
  cout << find(1) << "\\n";
  printParents();
}
`,
  },
  kruskal: {
    Python: `# Only to test this piece.
print(days)
print(last_cost, "new" if last_is_new else "old")
`,
    'C++': `// Only to test this piece.
int main() {
  readPipes();
  kruskal();
  cout << days << "\\n" << lastCost << (lastIsNew ? " new" : " old") << "\\n";
}
`,
  },
};

/** A runnable program for one stage. It is cut from the full solution, so the two cannot disagree. */
export function programUpTo(stage: Stage, language: Language, solution: string): string {
  if (stage === 'rescue') return solution;
  const [imports, ...sections] = solution.split(/^(?=(?:#|\/\/) \d\. )/m);
  return [imports, ...sections.slice(0, STAGES.indexOf(stage) + 1), ENDINGS[stage][language]].join('');
}
