import type { ReactNode } from 'react';
import { indices } from '../../../city/city';
import { usePlayhead } from '../../../store/playhead';
import type { Phase } from '../../../story/motion/beat';
import { endOf, progressIn } from '../../../story/motion/motion';
import { shareOf } from '../../../story/motion/playhead';
import { ForestView } from '../../timeline/ForestView';

/** The union-find of the map's picture, if it has one: as a forest, and as the program's array. */
export function LessonForest({ press }: { readonly press?: (building: number) => void }): ReactNode {
  const picture = usePlayhead(({ motion }) => motion && endOf(motion));
  const move = picture?.unionFind;
  const useProgress = (phase: Phase): number =>
    usePlayhead((playhead) => (move && playhead.motion ? progressIn(playhead.motion, shareOf(playhead), phase) : 1));
  const progress = { find: useProgress('evidence'), union: useProgress('verdict'), settle: useProgress('consequence') };
  if (!move) return null;
  const members = [...indices(picture.city.buildings)];
  const { parentOf } = progress.union < 1 ? move.before : move.after;
  return (
    <div className="lesson-forest" data-mistake={move.isMistake}>
      <ForestView graph={picture.city} members={members} move={move} progress={progress} zoom={1.3} press={press} />
      <ul className="lesson-code" translate="no" aria-label="Parents">
        {members.map((building) => (
          <li key={building} data-changed={parentOf(building) !== move.before.parentOf(building)}>
            {`parent[${building + 1}] = ${parentOf(building) + 1}`}
          </li>
        ))}
      </ul>
    </div>
  );
}
