import { type ReactNode, memo } from 'react';
import { NONE, isPlain } from '../../city/city';
import { ageOf } from '../../city/words';
import { pictureOf } from '../../store/playback';
import { shownOf, solutionOf } from '../../store/result';
import { useApp } from '../../store/state';
import type { Solution } from '../../workers/tasks/solve';

/** Line numbers, an old or new tag on each pipe's line, and a band behind the current pipe or the mistake. */
export function Gutter({ lines }: { readonly lines: number }): ReactNode {
  const solution = useApp(solutionOf);
  const mistake = useApp((state) => {
    const { problem } = shownOf(state);
    return problem?.kind === 'refused' ? problem.line : null;
  });
  const spotlight = useApp((state) => pictureOf(state)?.spotlight ?? NONE);
  const line = mistake ?? solution?.pipeLines?.[spotlight];
  return (
    <>
      {line && (
        <div
          className="line-band"
          data-mistake={mistake ?? undefined}
          style={{ top: `calc(${line - 1} * var(--line-height))` }}
        />
      )}
      <Columns solution={solution} lines={lines} />
    </>
  );
}

const Columns = memo(function Columns({ solution, lines }: { solution: Solution | null; lines: number }): ReactNode {
  const tags = Array<string>(lines).fill('');
  const isTagged = solution !== null && !isPlain(solution.city);
  if (isTagged)
    solution.pipeLines?.forEach((line, pipe) => {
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
