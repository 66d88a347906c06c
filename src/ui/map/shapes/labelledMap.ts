import { easeSinInOut } from 'd3-ease';
import { glide } from '../../../layout/glide';
import type { Sketch } from '../../../layout/sketch';
import { memo } from '../../../store/memo';
import type { Beat } from '../../../story/motion/beat';
import { type Moment, endOf } from '../../../story/motion/motion';
import { type Drawn, timingOf } from '../../../story/motion/timing';
import type { Picture } from '../../../story/picture';
import { bandLayers, washLayer } from './backdrop';
import { buildingLayer } from './buildings';
import { labelLayer } from './labels';
import { arrowLayer, pipeLayer } from './pipes';
import { type Shape, present } from './shape';
import { flashLayer, slugLayer, travellerLayer } from './travellers';
import type { Stage, Tween } from './tween';

export interface Setting extends Pick<Stage, 'palette' | 'pressable' | 'overCanvas'> {
  readonly sketchOf: (picture: Picture) => Sketch;
  /** The whole city, if a canvas under the sketch shows it. Both must be timed alike. */
  readonly whole?: Drawn;
}

/** Every beat starts and ends gently. */
export const eased = ({ progress }: Moment): number => (progress >= 1 ? 1 : easeSinInOut(progress));

/** From the back to the front. */
const layersOf = (stage: Stage): Tween[] => [
  washLayer(stage),
  ...bandLayers(stage),
  flashLayer(stage),
  pipeLayer(stage),
  slugLayer(stage),
  arrowLayer(stage),
  buildingLayer(stage),
  labelLayer(stage),
  travellerLayer(stage),
];

/** The labelled part of the map, at any moment. The result depends on the moment alone; the last beat is cached for speed. */
export function labelledMap({ sketchOf, whole, ...setting }: Setting): (moment: Moment) => Shape[] {
  const layersFor = memo((sketch: Sketch, beat: Beat, before: Picture, target: Picture) =>
    layersOf({
      ...setting,
      sketch,
      beat,
      before,
      after: beat.picture,
      target,
      timing: timingOf(beat, whole ?? sketch),
    }),
  );
  return (moment) => {
    const { motion, beat, before } = moment;
    const target = endOf(motion);
    const progress = eased(moment);
    // Where a step shows another part of the city, the map glides there during the first beat.
    const isGliding = beat === motion.beats[0] && progress < 1;
    const sketch = isGliding ? glide(target.city, sketchOf(motion.from), sketchOf(target), progress) : sketchOf(target);
    return present(layersFor(sketch, beat, before, target).map((layer) => layer(progress)));
  };
}
