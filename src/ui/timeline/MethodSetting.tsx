import type { ComponentType, ReactNode } from 'react';
import { EQUAL_TRIANGLE } from '../../city/examples';
import { termsOf } from '../../city/words';
import type { Setting } from '../../solver';
import { methodOf, setCareless, startFrom } from '../../store/method';
import { modeOf } from '../../store/modes';
import type { Context } from '../../store/modes/mode';
import { toast } from '../../store/notices';
import { frameOf, pressesOf } from '../../store/playback';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';
import { replaceCity } from '../../store/work';
import { BuildingField } from './BuildingField';

interface Props {
  readonly context: Context;
}

export function StartField({ context }: Props): ReactNode {
  const isPicking = useApp((state) => 'building' in pressesOf(state));
  return (
    <label className="row grow note method-start">
      from
      <BuildingField
        aria-label="Prim starts from"
        value={methodOf(context).start}
        city={context.run.city}
        onValue={startFrom}
        onRefusal={toast}
      />
      {isPicking && <span>or press one on the map</span>}
    </label>
  );
}

export function CarelessSwitch({ context }: Props): ReactNode {
  return (
    <label className="row grow note">
      <input
        type="checkbox"
        checked={context.choices.isCareless}
        onChange={({ target }) => setCareless(target.checked)}
      />
      {`Each ${termsOf(context.run.city).district} breaks ties its own way`}
    </label>
  );
}

function CarelessSetting({ context }: Props): ReactNode {
  const isPractising = useApp((state) => modeOf(state).hasExercises);
  const isLucky = useApp((state) => {
    const frame = frameOf(state);
    return context.choices.isCareless && frame?.steps.kind === 'complete';
  });
  return (
    !isPractising && (
      <>
        <CarelessSwitch context={context} />
        {isLucky && !isEmbedded() && (
          <button
            className="button outlined"
            onClick={() => replaceCity(EQUAL_TRIANGLE.text, EQUAL_TRIANGLE.positions)}
          >
            Open a graph where it fails
          </button>
        )}
      </>
    )
  );
}

/** The control for each setting that an algorithm may have. */
export const CONTROLS: Record<Setting, ComponentType<Props>> = { start: StartField, isCareless: CarelessSetting };
