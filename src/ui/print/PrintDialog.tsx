import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Graph } from '../../city/city';
import { SMALL, sizeClassOf } from '../../city/size';
import { termsOf } from '../../city/words';
import { methodOf } from '../../store/method';
import { contextOf } from '../../store/modes/mode';
import { timelineOf } from '../../store/playback';
import { shownOf } from '../../store/result';
import { openDoc, useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import { askingFrame, frameAt, queryAfter, stepCount } from '../../story/timeline';
import { MOST_VARIANTS } from '../../teach/variants';
import { Choices } from '../kit/Choices';
import { Dialog } from '../kit/Dialog';
import { NumberField } from '../kit/NumberField';
import { answerLine } from '../map/poster/captions';
import { Poster } from '../map/poster/Poster';
import { Paper, ThisStep } from './Paper';
import { Worksheets } from './Worksheet';
import '../kit/dialogs.css';

const KINDS = { step: 'This step', worksheet: 'Worksheet', slides: 'Slides', handout: 'Handout' };
const ON_A_HANDOUT = 2;

/** A medium city's page has thousands of lines. */
const mostSteps = (graph: Graph): number => (sizeClassOf(graph) === 'medium' ? 20 : 200);

export function PrintDialog(): ReactNode {
  const state = useApp();
  const [context, timeline, { positions }] = [contextOf(state), timelineOf(state), shownOf(state)];
  const [kind, setKind] = useState<keyof typeof KINDS>('worksheet');
  const [title, setTitle] = useState(openDoc(state).name ?? 'Minimum spanning tree');
  const [variants, setVariants] = useState(1);
  const [[from, to], setRange] = useState([1, Infinity]);
  if (!context || !timeline) {
    return (
      <Dialog close={closeDialog} title="Print">
        There is no run to print yet.
      </Dialog>
    );
  }
  const { run } = context;
  const [steps, most, terms] = [stepCount(timeline), mostSteps(run.city), termsOf(run.city)];
  const last = Math.max(from, Math.min(to, steps, from + most - 1));
  const sheetPositions = sizeClassOf(run.city) === 'small' ? positions : null;

  /** While answers are hidden, each decision comes after its question. */
  function posters(): ReactNode[] {
    if (!timeline) return [];
    const { isHiding } = state.place.choices;
    return Array.from({ length: last - from + 1 }, (_, index) => frameAt(timeline, from - 1 + index))
      .flatMap((frame) =>
        isHiding && frame.number < last - 1 && queryAfter(frame) ? [frame, askingFrame(frame)] : frame,
      )
      .map((frame, index) => (
        <Poster
          key={index}
          adjacency={run.adjacency}
          positions={positions}
          picture={frame.picture}
          frame={frame}
          answer={frame.steps.isAnswer ? answerLine(run) : null}
        />
      ));
  }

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
    const [all, each] = [posters(), kind === 'slides' ? 1 : ON_A_HANDOUT];
    return Array.from({ length: Math.ceil(all.length / each) }, (_, page) => (
      <section key={page} className={kind === 'slides' ? 'slide' : 'handout'}>
        {all.slice(page * each, (page + 1) * each)}
      </section>
    ));
  }

  return (
    <Dialog close={closeDialog} title="Print">
      <Choices label="What to print" options={KINDS} chosen={kind} choose={setKind} />
      <form className="stack" onSubmit={(event) => (event.preventDefault(), print())}>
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
              <NumberField id="print-from" value={from} min={1} max={steps} onValue={(from) => setRange([from, to])} />
              <label htmlFor="print-to">To step</label>
              <NumberField
                id="print-to"
                value={last}
                min={from}
                max={Math.min(steps, from + most - 1)}
                onValue={(to) => setRange([from, to])}
              />
            </div>
          </>
        )}
        <p className="note">
          {
            {
              step: 'The map as it is now, with its words.',
              worksheet:
                'The unsolved graph with a table to fill in, then its key. Each variant is as much work, with other weights.',
              slides: 'One step to a page.',
              handout: 'Two steps to a page.',
            }[kind]
          }{' '}
          The browser can also save it as a PDF.
        </p>
        <button className="button primary" disabled={kind === 'worksheet' && !sheetPositions}>
          <Printer /> Print
        </button>
      </form>
      <Paper pages={pages} />
    </Dialog>
  );
}
