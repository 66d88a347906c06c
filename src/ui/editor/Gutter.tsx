import { type ReactNode, memo } from 'react';
import { NONE } from '../../city/city';
import { ageOf } from '../../city/words';
import { frameOf, usePlayback } from '../../store/playback';
import { useSolution } from '../../store/solution';
import type { Solution } from '../../workers/tasks/solve';

/** Line numbers, an old or new tag on each pipe's line, and a band behind the current pipe or the mistake. */
export function Gutter({ source, lines }: { readonly source: string; readonly lines: number }): ReactNode {
  const solution = useSolution((state) => (state.source === source ? state.solution : null));
  const mistake = useSolution(({ problem }) => (problem?.kind === 'refused' ? problem.line : null));
  const spotlight = usePlayback((state) => frameOf(state)?.picture.spotlight ?? NONE);
  const line = mistake ?? solution?.pipeLines?.[spotlight];
  return (
    <>
      {line && <div className="line-band" data-mistake={mistake ?? undefined} style={{ top: `${line - 1}lh` }} />}
      <Columns solution={solution} lines={lines} />
    </>
  );
}

const Columns = memo(function Columns({ solution, lines }: { solution: Solution | null; lines: number }): ReactNode {
  const tags = Array<string>(lines).fill('');
  solution?.pipeLines?.forEach((line, pipe) => {
    tags[line - 1] = tags[line - 1] === '' ? ageOf(solution.city, pipe) : ' ';
  });
  return (
    <>
      <pre className="line-numbers" aria-hidden>
        {tags.map((_, index) => index + 1).join('\n')}
      </pre>
      <pre className="line-tags" aria-hidden>
        {tags.join('\n')}
      </pre>
    </>
  );
});
