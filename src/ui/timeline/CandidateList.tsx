import type { ReactNode } from 'react';
import { NONE } from '../../city/city';
import { num } from '../../city/words';
import { seek } from '../../store/playback';
import type { Frame } from '../../story/frame';
import { stepNumber } from '../../story/timeline';
import { VirtualList } from '../kit/VirtualList';
import { PipeRow } from './PipeRow';

export function CandidateList({ frame: { story, step, picture } }: { readonly frame: Frame }): ReactNode {
  const { candidates, decision, city } = story;
  const current = step.kind === 'candidate' ? step.index : step.kind === 'fitted' ? candidates.length - 1 : NONE;
  const row = (index: number): ReactNode => {
    const pipe = candidates[index];
    const verdict = pipe === decision.enhancement.rescue?.pipe ? 'rescue' : 'no rescue';
    return (
      <PipeRow
        story={story}
        picture={picture}
        pipe={pipe}
        onPress={() => seek(stepNumber(story, 'candidate', index))}
        remark={index > current ? 'to try' : verdict}
      />
    );
  };
  return (
    <>
      <div className="list-heading">
        <div>
          <h3>Rescue candidates</h3>
          <p className="note">Old pipes that D = {num(city.strength)} makes free</p>
        </div>
      </div>
      <VirtualList label="Rescue candidates" rows={candidates.length} current={current} row={row} />
    </>
  );
}
