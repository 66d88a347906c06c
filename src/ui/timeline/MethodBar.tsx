import type { ReactNode } from 'react';
import { ALGORITHMS, type Algorithm } from '../../solver';
import { chooseAlgorithm } from '../../store/method';
import { contextOf } from '../../store/modes/mode';
import { isEmbedded } from '../../store/saving/local';
import { isHomework, useApp } from '../../store/state';
import { CONTROLS } from './MethodSetting';

/** The algorithm picker, with the chosen algorithm's setting if it has one. */
export function MethodBar(): ReactNode {
  const context = useApp(contextOf);
  const algorithm = useApp(({ place }) => place.choices.algorithm);
  if (isEmbedded() || (context && isHomework(context.opened))) return null;
  const { setting } = ALGORITHMS[algorithm];
  const Control = setting && CONTROLS[setting];
  return (
    <div className="row method-bar">
      <select
        className="field"
        aria-label="Algorithm"
        value={algorithm}
        onChange={({ target }) => chooseAlgorithm(target.value as Algorithm)}
      >
        {Object.entries(ALGORITHMS).map(([id, { name }]) => (
          <option key={id} value={id} translate="no">
            {name}
          </option>
        ))}
      </select>
      {!Control && (
        <span className="note" aria-hidden>
          algorithm
        </span>
      )}
      {context && Control && <Control context={context} />}
    </div>
  );
}
