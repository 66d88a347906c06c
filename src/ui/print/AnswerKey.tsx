import type { ReactNode } from 'react';
import { NONE, isCity, pipeCount } from '../../city/city';
import { num, pipeName, termsOf } from '../../city/words';
import { countTrees, inTree } from '../../solver';
import type { DecisionTable } from '../../story/decisionTable';
import { planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory } from '../../story/story';
import { swapsLine } from '../../story/swaps';
import { frameAt, stepNumber } from '../../story/timeline';
import { answerLine } from '../map/poster/captions';
import { Working } from '../timeline/working/Working';
import { Distances } from './Distances';
import { LETTER, columnWidths, mostAcross } from './sheetLayout';
import { SheetMap } from './SheetMap';
import { Tables } from './Tables';
import { type Variant, goalOf } from './variant';

/** A table with more rows than this is split into tables side by side. */
const SHORT_TABLE = 10;
/** A table cannot break across pages, so its rows are capped. */
const MOST_ROWS = 20;
/** A sorted list with more pipes than this gets a smaller font. */
const SHORT_LIST = 24;

function enhancerLine({ city, decision: { enhancement } }: Story): string {
  if (enhancement.pipe === NONE) return 'The enhancer changes nothing.';
  const place = `The enhancer goes on ${pipeName(city, enhancement.pipe)}`;
  const rescue = enhancement.rescue
    ? `, which replaces ${pipeName(city, enhancement.rescue.dropped)} and saves a day`
    : '';
  return `${place}${rescue}. Any pipe that gives the same cost and days is as good.`;
}

function treesLine(run: Run): string {
  const trees = countTrees(run.city, run.trace);
  return trees === 1n
    ? `The thick lines are the only ${goalOf(run)}.`
    : `The thick lines are one of ${trees ? num(trees) : 'many'} ${goalOf(run)}s. ${swapsLine(run)}`;
}

const bracketLine = ({ city }: Run): string =>
  `A bracket marks a tie. Its ${termsOf(city).pipes} may come in any order${isCity(city) ? ' that puts old before new' : ''}.`;

function DecisionTables({ heading: all, rows }: DecisionTable): ReactNode {
  const hasTies = rows.some((row) => row.at(-1));
  const heading = hasTies ? all : all.slice(0, -1);
  const widths = columnWidths({ heading, rows }, LETTER.printed);
  const across = Math.min(mostAcross(widths), Math.ceil(rows.length / SHORT_TABLE));
  return <Tables heading={heading} rows={rows} widths={widths} across={across} mostRows={MOST_ROWS} />;
}

/** The answer to a question sheet, with the working filled in. */
export function AnswerKey({ variant }: { readonly variant: Variant }): ReactNode {
  const { title, run, timeline, positions, worksheet, decisions, distancesHeight } = variant;
  const tree = planPicture(run.city, undefined, (pipe) => inTree(run.trace, pipe));
  const done = frameAt(timeline, stepNumber(timeline, 'complete'));
  return (
    <section className="sheet key" data-short={pipeCount(run.city) <= SHORT_LIST}>
      <h1>{`Answer key: ${title}`}</h1>
      <p>
        <b>{`${answerLine(run)}.`}</b> {isStory(run) && enhancerLine(run)}
      </p>
      <p>{treesLine(run)}</p>
      <SheetMap run={run} picture={tree} positions={positions} />
      {distancesHeight > 0 && <Distances frame={done} height={distancesHeight} />}
      {worksheet.isSortedList ? (
        <>
          <Working frame={done} />
          {run.ties.length > 0 && <p>{bracketLine(run)}</p>}
        </>
      ) : (
        <DecisionTables {...decisions} />
      )}
    </section>
  );
}
