import { Printer } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import type { Graph } from '../../city/city';
import { SMALL, sizeClassOf } from '../../city/size';
import { termsOf } from '../../city/words';
import { methodOf } from '../../store/method';
import { contextOf } from '../../store/modes/mode';
import { timelineOf } from '../../store/playback';
import { shownOf } from '../../store/result';
import { openDoc, useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import { stepCount } from '../../story/timeline';
import { MOST_VARIANTS } from '../../teach/generate/variants';
import { Choices } from '../kit/Choices';
import { Dialog } from '../kit/Dialog';
import { NumberField } from '../kit/NumberField';
import { Paper, ThisStep } from './Paper';
import { Slides } from './Slides';
import { Worksheets } from './Worksheets';
import '../kit/dialogs.css';

const KINDS = { step: 'This step', worksheet: 'Worksheet', slides: 'Slides', handout: 'Handout' };

const DESCRIPTIONS: Record<keyof typeof KINDS, string> = {
  step: 'The map as it is now, with its words and its working.',
  worksheet:
    'The unsolved graph with the working to fill in, then its key. Each variant is as much work, with other weights.',
  slides: 'One step to a page, with its working.',
  handout: 'Two steps to a page, with their working and their reasons.',
};

/** A medium city prints fewer steps at once, because each of its pages has thousands of lines. */
const mostSteps = (graph: Graph): number => (sizeClassOf(graph) === 'medium' ? 20 : 200);

function submit(event: SyntheticEvent): void {
  event.preventDefault();
  print();
}

export function PrintDialog(): ReactNode {
  const state = useApp();
  const context = contextOf(state);
  const timeline = timelineOf(state);
  const { positions } = shownOf(state);
  const [kind, setKind] = useState<keyof typeof KINDS>('worksheet');
  const [title, setTitle] = useState(openDoc(state).name ?? 'Minimum spanning tree');
  const [variants, setVariants] = useState(1);
  const [from, setFrom] = useState(1);
  const [to, setTo] = useState(Infinity);
  if (!context || !timeline) {
    return (
      <Dialog close={closeDialog} title="Print">
        There is no run to print yet.
      </Dialog>
    );
  }
  const { run } = context;
  const steps = stepCount(timeline);
  const most = mostSteps(run.city);
  const terms = termsOf(run.city);
  const last = Math.max(from, Math.min(to, steps, from + most - 1));
  const sheetPositions = sizeClassOf(run.city) === 'small' ? positions : null;

  function pages(): ReactNode {
    if (kind === 'step') return <ThisStep />;
    if (kind === 'worksheet') {
      return (
        context &&
        sheetPositions && (
          <Worksheets
            title={title}
            variants={variants}
            graph={run.city}
            positions={sheetPositions}
            method={methodOf(context)}
          />
        )
      );
    }
    return (
      timeline && (
        <Slides
          run={run}
          timeline={timeline}
          positions={positions}
          from={from}
          to={last}
          isHandout={kind === 'handout'}
        />
      )
    );
  }

  return (
    <Dialog close={closeDialog} title="Print">
      <Choices label="What to print" options={KINDS} chosen={kind} choose={setKind} />
      <form className="stack" onSubmit={submit}>
        {kind === 'worksheet' &&
          (sheetPositions ? (
            <div className="form-grid">
              <label htmlFor="print-title">Title</label>
              <input
                id="print-title"
                className="field"
                maxLength={80}
                value={title}
                onChange={({ target }) => setTitle(target.value)}
              />
              <label htmlFor="print-variants">Variants</label>
              <NumberField id="print-variants" value={variants} min={1} max={MOST_VARIANTS} onValue={setVariants} />
            </div>
          ) : (
            <p className="callout">{`A worksheet is for up to ${SMALL.buildings} ${terms.buildings} and ${SMALL.pipes} ${terms.pipes}. Slides and a handout can print a range of steps.`}</p>
          ))}
        {(kind === 'slides' || kind === 'handout') && (
          <>
            {steps > most && (
              <p className="callout">{`Up to ${most} steps print at once, and this run has more. Choose a range.`}</p>
            )}
            <div className="form-grid">
              <label htmlFor="print-from">From step</label>
              <NumberField id="print-from" value={from} min={1} max={steps} onValue={setFrom} />
              <label htmlFor="print-to">To step</label>
              <NumberField
                id="print-to"
                value={last}
                min={from}
                max={Math.min(steps, from + most - 1)}
                onValue={setTo}
              />
            </div>
          </>
        )}
        <p className="note">{DESCRIPTIONS[kind]} The browser can also save it as a PDF.</p>
        <button className="button primary" disabled={kind === 'worksheet' && !sheetPositions}>
          <Printer /> Print
        </button>
      </form>
      <Paper pages={pages} />
    </Dialog>
  );
}
