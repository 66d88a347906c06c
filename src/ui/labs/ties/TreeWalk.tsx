import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { indices, isOld } from '../../../city/city';
import { count, num, pipeList, termsOf } from '../../../city/words';
import { Verdict } from '../../../solver';
import { walkOf } from '../../../store/modes/ties';
import { setModeProgress } from '../../../store/place';
import { costSoFar } from '../../../story/run';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import type { PanelProps } from '../LabFrame';

/** Goes through the minimum spanning trees one by one. */
export function TreeWalk({ context, trees }: PanelProps & { readonly trees: bigint | null }): ReactNode {
  const { run, story, progress } = context;
  const { city } = run;
  const { at, from } = progress.ties.walk;
  const canGo = (by: number): boolean => at + by >= 0 && (trees === null || at + by < trees);
  function go(by: number): void {
    if (canGo(by)) setModeProgress('ties', { walk: { from: at, at: at + by } });
  }
  useClicker(go);
  const [before, after] = walkOf(context);
  const only = (tree: Uint8Array, other?: Uint8Array): Int32Array =>
    indices(tree.length).filter((pipe) => tree[pipe] === Verdict.Joins && other?.[pipe] !== Verdict.Joins);
  const came = only(after, before);
  const went = only(before, after);
  const days = story ? ` It takes ${count(only(after).filter((pipe) => !isOld(city, pipe)).length, 'day')}.` : '';
  const kruskalNote = at === 0 ? 'This is the one that Kruskal finds.' : '';
  const change =
    came.length > 0
      ? `It has ${pipeList(city, came, 4)} where tree ${num(from + 1)} has ${pipeList(city, went, 4)}.`
      : kruskalNote;
  return (
    <>
      <div className="row">
        <button
          className="button outlined"
          aria-label="Previous tree"
          aria-disabled={!canGo(-1)}
          onClick={() => go(-1)}
        >
          <ChevronLeft /> Previous
        </button>
        <b className="grow walk-place">{`Tree ${num(at + 1)}${trees !== null && trees < 1e6 ? ` of ${num(trees)}` : ''}`}</b>
        <button className="button outlined" aria-label="Next tree" aria-disabled={!canGo(1)} onClick={() => go(1)}>
          Next <ChevronRight />
        </button>
      </div>
      <p aria-live="polite">
        <Prose>{change && `${change} Its ${termsOf(city).cost} is ${costSoFar(run)}.${days}`}</Prose>
      </p>
    </>
  );
}
