import type { ReactNode } from 'react';
import { ageOf, num, pipeName } from '../../city/words';
import { PIPE_STATES, type Picture } from '../../story/picture';
import type { Story } from '../../story/story';
import { pipeLook } from '../map/look';
import { PipeSample, Swatch } from '../map/shapes/Swatch';
import { usePalette } from '../map/palette';

interface Props {
  readonly story: Story;
  readonly picture: Picture;
  readonly pipe: number;
  readonly onPress: () => void;
  /** In place of the pipe's state. */
  readonly remark?: string;
  /** Its place in a group of equal costs. */
  readonly tie?: 'first' | 'middle' | 'last';
}

export function PipeRow({ story, picture, pipe, onPress, remark, tie }: Props): ReactNode {
  const palette = usePalette();
  const { city, trace } = story;
  const costWidth = num(city.cost[trace.order[trace.order.length - 1]]).length;
  return (
    <button
      className="list-row"
      aria-current={pipe === picture.spotlight}
      data-tie={tie}
      data-roomy={costWidth + 2 * String(city.buildings).length < 17}
      onClick={onPress}
    >
      <b className="row-cost" style={{ minWidth: `${0.4 + 0.88 * costWidth}ch` }}>
        {num(city.cost[pipe])}
      </b>
      <Swatch>
        <PipeSample look={pipeLook(picture, pipe, palette)} palette={palette} />
      </Swatch>
      <span className="grow">
        {pipeName(city, pipe)} <span className="note">{ageOf(city, pipe)}</span>
      </span>
      <span className="note row-remark">{remark ?? PIPE_STATES[picture.stateOf(pipe)]}</span>
    </button>
  );
}
