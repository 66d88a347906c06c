import type { ReactNode } from 'react';
import { NONE, indices } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { buildingName, termsOf, verbatim } from '../../city/words';
import type { UnionFindState, Frame } from '../../story/chapter';
import { kruskalPicture } from '../../story/picture';
import { chainOf, parentsAt } from '../../story/unionFind';
import { Prose } from '../kit/Prose';
import { ForestView } from './ForestView';
import { useProgress } from './animationHooks';
import { Pseudocode } from './Pseudocode';
import './hood.css';

/** The algorithm's pseudocode, and the union-find that tells whether two buildings are in the same district. */
export function UnderTheHood({ frame }: { readonly frame: Frame }): ReactNode {
  const forest = frame.chapter.forest(frame);
  return (
    <div className="hood-body stack">
      <Pseudocode frame={frame} />
      {forest && <UnionFind {...forest} />}
    </div>
  );
}

function UnionFind({ run, turn, pipe }: UnionFindState): ReactNode {
  const { city, trace } = run;
  const { district, districts } = termsOf(city);
  const compares = pipe !== NONE;
  const ends = compares ? [city.from[pipe], city.to[pipe]] : [];
  const chains = ends.map((end) => chainOf(parentsAt(trace.districts, turn), end));
  const roots = chains.map((chain) => chain[chain.length - 1]);
  const isWhole = sizeClassOf(city) === 'small';
  const members = isWhole ? [...indices(city.buildings)] : [...new Set(chains.flat())];
  const finds = ends
    .map((end, side) => `find(${buildingName(city, end)}) = ${buildingName(city, roots[side])}`)
    .join(', ');
  const hung = roots.find((root) => trace.order[turn] === pipe && trace.districts.linkedAt[root] === turn) ?? NONE;
  const [before, after] = [turn, turn + Number(hung !== NONE)].map((time) => ({
    parentOf: parentsAt(trace.districts, time),
    hueOf: kruskalPicture(run, time).hueOf,
  }));
  const progress = { find: useProgress('evidence'), union: useProgress('verdict'), settle: useProgress('consequence') };
  return (
    <>
      <p className="note hood-note">
        {compares ? (
          <>
            <b translate="no">{finds}</b>:{' '}
            {roots[0] === roots[1]
              ? `the same root, so the same ${district}.`
              : `different roots, so different ${districts}.`}
            {hung !== NONE && (
              <Prose>{` The union points ${verbatim(buildingName(city, hung))} at ${verbatim(buildingName(city, trace.districts.parent[hung]))}.`}</Prose>
            )}
          </>
        ) : (
          `Union-find gives each ${district} one root, which points at itself. find() follows the arrows up to that root.`
        )}
        {!isWhole && ` In a ${termsOf(city).city} this large, only the paths of the two finds are drawn.`}
      </p>
      <ForestView graph={city} members={members} move={{ before, after, chains }} progress={progress} />
    </>
  );
}
