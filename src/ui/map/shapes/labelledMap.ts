import { easeSinInOut } from 'd3-ease';
import { glide } from '../../../layout/glide';
import type { PlacedScene } from '../../../layout/placedScene';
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
import type { BeatContext, Tween } from './tween';

export interface MapOptions extends Pick<BeatContext, 'palette' | 'pressable' | 'overCanvas'> {
  readonly placedSceneOf: (picture: Picture) => PlacedScene;
  /**
   * Every building and pipe, if a canvas under the scene shows them. The scene and the canvas must share one timing.
   */
  readonly whole?: Drawn;
}

/** Every beat starts and ends gently. */
export const eased = ({ progress }: Moment): number => (progress >= 1 ? 1 : easeSinInOut(progress));

/** From the back to the front. */
const layersOf = (context: BeatContext): Tween[] => [
  washLayer(context),
  ...bandLayers(context),
  flashLayer(context),
  pipeLayer(context),
  slugLayer(context),
  arrowLayer(context),
  buildingLayer(context),
  labelLayer(context),
  travellerLayer(context),
];

/** The labelled part of the map, at any moment. The result depends on the moment alone; the last beat is cached for speed. */
export function labelledMap({ placedSceneOf, whole, ...options }: MapOptions): (moment: Moment) => Shape[] {
  const layersFor = memo((scene: PlacedScene, beat: Beat, before: Picture, target: Picture) =>
    layersOf({
      ...options,
      scene,
      beat,
      before,
      after: beat.picture,
      target,
      timing: timingOf(beat, whole ?? scene),
    }),
  );
  return (moment) => {
    const { motion, beat, before } = moment;
    const target = endOf(motion);
    const progress = eased(moment);
    // Where a step shows another part of the city, the map glides there during the first beat.
    const isGliding = beat === motion.beats[0] && progress < 1;
    const scene = isGliding
      ? glide(target.city, placedSceneOf(motion.from), placedSceneOf(target), progress)
      : placedSceneOf(target);
    return present(layersFor(scene, beat, before, target).map((layer) => layer(progress)));
  };
}
