import type { RunResult } from './program';

const USE_FILE = 'If it reads a file, give that name with --file NAME.';

/** What the runs as a whole suggest about how the program reads and prints. */
export function warningsFor(runs: readonly RunResult[], hasFile: boolean): string[] {
  const warnings = [];
  if (runs.some(({ isChatty }) => isChatty)) {
    warnings.push(
      'Warning: your program prints more than its answer. The last word was taken, but a judge may not allow it.',
    );
  }
  if (hasFile || runs.length < 2) return warnings;
  const outcomes = runs.map(({ outcome }) => outcome);
  const [{ got }] = outcomes;
  if (outcomes.every((outcome) => outcome.kind === 'answer' && outcome.got === got)) {
    warnings.push(`It printed ${got === null ? 'nothing' : 'the same'} for every city. ${USE_FILE}`);
  } else if (outcomes.every((outcome) => outcome.kind === 'crash')) {
    warnings.push(`It crashed on every city. ${USE_FILE}`);
  }
  return warnings;
}
