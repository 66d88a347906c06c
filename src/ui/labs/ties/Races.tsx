import type { ReactNode } from 'react';
import { sizeClassOf } from '../../../city/size';
import { capital, pipeName, shortCost, termsOf } from '../../../city/words';
import { ALGORITHMS } from '../../../solver';
import { racesOf } from '../../../store/modes/ties';
import { choosePipe } from '../../../store/playback';
import type { Race } from '../../../workers/tasks/trees';
import { VirtualList } from '../../kit/VirtualList';
import { CarelessSwitch, StartField } from '../../timeline/MethodSetting';
import type { PanelProps } from '../LabFrame';

/** The three algorithms' pipes side by side, in the order in which each takes them. */
export function Races({ context }: PanelProps): ReactNode {
  const { run, progress } = context;
  const { city } = run;
  const terms = termsOf(city);
  const races = racesOf(context);
  const endings = {
    same: 'All three end on the same tree, because they break ties by the same order.',
    another: `Kruskal and Prim end on the same tree. Borůvka ends on a different tree, of the same ${terms.cost}.`,
    loop: `Kruskal and Prim end on the same tree. Borůvka closes a ${terms.loop}, and fails.`,
  };
  const cell = ({ algorithm, taken }: Race, turn: number): ReactNode => {
    const pipe = taken.at(turn);
    if (pipe === undefined) return <span key={algorithm} />;
    return (
      <button
        key={algorithm}
        className="list-row"
        translate="no"
        aria-current={pipe === progress.ties.chosenPipe}
        onClick={() => choosePipe(pipe)}
      >
        <span className="unseen">{ALGORITHMS[algorithm].name}:</span>{' '}
        <span className="row-name">{pipeName(city, pipe)}</span>{' '}
        {sizeClassOf(city) === 'small' && <span className="note">{shortCost(city, pipe)}</span>}
      </button>
    );
  };
  return (
    <>
      <div className="row method-bar">
        <span className="note">Prim</span>
        <StartField context={context} />
      </div>
      <div className="row method-bar">
        <span className="note">Borůvka</span>
        <CarelessSwitch context={context} />
      </div>
      <p aria-live="polite">{races && endings[races.find(({ ending }) => ending !== 'same')?.ending ?? 'same']}</p>
      <div className="class-list">
        <div className="race" translate="no" aria-hidden>
          {Object.values(ALGORITHMS).map(({ name }) => (
            <b key={name} className="list-row">
              {name}
            </b>
          ))}
        </div>
        {races && (
          <VirtualList
            label={`${capital(terms.pipes)} in the order taken`}
            rows={Math.max(...races.map(({ taken }) => taken.length))}
            row={(turn) => <div className="race">{races.map((race) => cell(race, turn))}</div>}
          />
        )}
      </div>
    </>
  );
}
