import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { num } from '../../../city/words';
import { canStep, frameOf, isAnswerHidden, lastStepOf, speedGroupOf, setSpeed } from '../../../store/playback';
import { SPEEDS, type Speed } from '../../../store/speeds';
import { useApp } from '../../../store/state';
import { useView } from '../../../store/view';
import { CommandButton } from '../../commands/CommandButton';
import { COMMANDS } from '../../commands/commands';
import { Scrubber } from './Scrubber';
import './Player.css';

export function Player(): ReactNode {
  const frame = useApp(frameOf);
  const playing = useApp(({ place }) => place.playing);
  const isUsable = useApp(canStep);
  const group = useApp(speedGroupOf);
  const speed = useView((view) => view.speeds[group]);
  const last = useApp(lastStepOf);
  const isHidden = useApp(isAnswerHidden);
  const isAsking = useApp(({ place }) => place.isAsking);
  const step = frame?.number ?? 0;
  const play = { ...COMMANDS.play, label: playing ? 'Pause' : 'Play', icon: playing ? Pause : Play };
  return (
    <fieldset id="player" className="player" aria-label="Timeline" tabIndex={-1} disabled={!isUsable}>
      <div className="player-buttons">
        <CommandButton command={COMMANDS.first} />
        <CommandButton command={COMMANDS.previous} disabled={step === 0 && !isAsking} />
        <CommandButton command={play} labelled className="primary" />
        <CommandButton command={COMMANDS.next} disabled={frame?.number === last} />
        <CommandButton command={COMMANDS.last} />
      </div>
      <Scrubber frame={frame} isHidden={isHidden} />
      <div className="player-extras">
        <span className="note player-count" style={{ minWidth: `${isHidden ? 7 : 2 * num(last + 1).length + 3}ch` }}>
          {frame && (isHidden ? `Step ${num(step + 1)}` : `${num(step + 1)} of ${num(last + 1)}`)}
        </span>
        <CommandButton command={COMMANDS.goTo} />
        <select
          className="field"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => setSpeed(target.value as Speed)}
        >
          {Object.entries(SPEEDS).map(([id, { label }]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </fieldset>
  );
}
