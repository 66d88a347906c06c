import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { num } from '../../../city/words';
import { SPEEDS, type Speed, lastStep, setSpeed, usePlayback } from '../../../store/playback';
import { coversTimeline, useView } from '../../../store/view';
import { CommandButton } from '../../commands/CommandButton';
import { COMMANDS } from '../../commands/commands';
import { Scrubber } from './Scrubber';
import './Player.css';

export function Player(): ReactNode {
  const playback = usePlayback();
  const { story, step, playing, speed } = playback;
  const last = lastStep(playback);
  const isCovered = useView(coversTimeline);
  const play = { ...COMMANDS.play, label: playing ? 'Pause' : 'Play', icon: playing ? Pause : Play };
  return (
    <fieldset id="player" className="player" aria-label="Timeline" tabIndex={-1} disabled={!story || isCovered}>
      <div className="player-buttons">
        <CommandButton command={COMMANDS.first} />
        <CommandButton command={COMMANDS.previous} disabled={step === 0} />
        <CommandButton command={play} labelled className="primary" />
        <CommandButton command={COMMANDS.next} disabled={step === last} />
        <CommandButton command={COMMANDS.last} />
      </div>
      <Scrubber story={story} step={step} />
      <div className="player-extras">
        <span className="note player-count" style={{ minWidth: `${2 * num(last + 1).length + 3}ch` }}>
          {story && `${num(step + 1)} of ${num(last + 1)}`}
        </span>
        <CommandButton command={COMMANDS.goTo} />
        <select
          className="field"
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => setSpeed(target.value as Speed)}
        >
          {Object.keys(SPEEDS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
    </fieldset>
  );
}
