import type { ReactNode } from 'react';
import { isPlain } from '../../city/city';
import { ageOf, costText, pipeName } from '../../city/words';
import type { PipeEntry, PipeList } from '../../story/chapter';
import { type Picture, stateName } from '../../story/picture';
import { pipeLook } from '../map/look';
import { usePalette } from '../map/palette';
import { pipeSample } from '../map/shapes/legend';
import { Swatch } from '../map/Swatch';

interface Props extends Omit<PipeEntry, 'target'>, Pick<PipeList, 'widest'> {
  readonly picture: Picture;
  readonly onPress: () => void;
}

export function PipeRow({ picture, pipe, widest, onPress, remark, tie }: Props): ReactNode {
  const palette = usePalette();
  const { city } = picture;
  const costWidth = Math.min(12, costText(city, widest).length);
  return (
    <button
      className="list-row"
      aria-current={pipe === picture.spotlight}
      data-tie={tie}
      data-roomy={costWidth + (isPlain(city) ? 0 : 2 * String(city.buildings).length) < 17}
      onClick={onPress}
    >
      <b className="row-cost" translate="no" style={{ minWidth: `${0.4 + 0.88 * costWidth}ch` }}>
        {costText(city, pipe)}
      </b>
      <Swatch sample={pipeSample(pipeLook(picture, pipe, palette), palette)} />
      <span className="grow row-name">
        <span translate="no">{pipeName(city, pipe)}</span>{' '}
        {!isPlain(city) && <span className="note">{ageOf(city, pipe)}</span>}
      </span>
      <span className="note row-remark">{remark ?? stateName(city, picture.stateOf(pipe))}</span>
    </button>
  );
}
