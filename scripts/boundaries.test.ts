import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';

const eslint = new ESLint();

async function brokenRules(filePath: string, code: string): Promise<(string | null)[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the import directions', () => {
  it.each([
    ['src/city/a.ts', '../solver'],
    ['src/read/contest/a.ts', '../../story/timeline'],
    ['src/city/a.ts', '../read'],
    ['src/ui/kit/A.tsx', '../../store/view'],
    ['src/ui/map/shapes/A.tsx', '../../editor/DrawBar'],
    ['src/ui/labs/A.tsx', '../shell/App'],
    ['src/solver/a.ts', '../store/state'],
    ['src/solver/a.ts', '../testing/runs'],
    ['src/story/a.ts', 'react'],
    ['src/layout/a.ts', 'node:fs'],
    ['src/workers/a.ts', '../store/state'],
    ['src/store/a.ts', '../ui/App'],
    ['src/ui/map/A.tsx', '../../solver/kruskal'],
    ['src/ui/A.tsx', '../cli/solve'],
    ['src/cli/a.ts', '../store/state'],
  ])('keep %s from importing %s', async (file, module) => {
    expect(await brokenRules(file, `import '${module}';`)).toEqual(['no-restricted-imports']);
  });

  it.each([
    ['src/solver/a.ts', '../city/city'],
    ['src/ui/map/A.tsx', '../../solver'],
    ['src/ui/A.tsx', 'react'],
    ['src/ui/shell/A.tsx', '../labs/LabFrame'],
    ['src/cli/a.ts', 'node:fs'],
  ])('let %s import %s', async (file, module) => {
    expect(await brokenRules(file, `import '${module}';`)).toEqual([]);
  });

  it('keep the DOM out of the solver, but not out of the interface', async () => {
    const code = 'export const { title } = document;';
    expect(await brokenRules('src/solver/a.ts', code)).toEqual(['no-restricted-globals']);
    expect(await brokenRules('src/ui/a.ts', code)).toEqual([]);
  });
});
