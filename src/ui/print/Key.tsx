import type { ReactNode } from 'react';
import { NONE, pipeCount } from '../../city/city';
import { num, pipeName } from '../../city/words';
import { countTrees, inTree } from '../../solver';
import { planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory } from '../../story/story';
import { swapsLine } from '../../story/swaps';
import { frameAt, stepNumber } from '../../story/timeline';
import { answerLine } from '../map/poster/captions';
import { Working } from '../timeline/working/Working';
import { Distances } from './Distances';
import { SheetMap } from './SheetMap';
import { Tables } from './Tables';
import type { Variant } from './variant';

/** A longer table is set in two columns, and in lengths of this many rows, which no page break divides. */
const ONE_COLUMN = 10;
/** A longer sorted list is set in smaller type. */
const SHORT_LIST = 24;

function enhancerLine({ city, decision: { enhancement } }: Story): string {
  if (enhancement.pipe === NONE) return 'The enhancer changes nothing.';
  const place = `The enhancer goes on ${pipeName(city, enhancement.pipe)}`;
  return `${place}${enhancement.rescue ? `, which replaces ${pipeName(city, enhancement.rescue.dropped)} and saves a day` : ''}. Any pipe that gives the same cost and days is as good.`;
}

function treesLine(run: Run): string {
  const trees = countTrees(run.city, run.trace);
  return trees === 1n
    ? 'The thick lines are the only minimum spanning tree.'
    : `The thick lines are one of ${trees ? num(trees) : 'many'} minimum spanning trees. ${swapsLine(run)}`;
}

/** A sheet's answer, with its working filled in. */
export function Key({ variant }: { readonly variant: Variant }): ReactNode {
  const { title, run, timeline, positions, worksheet, decisions, distancesHeight, layout } = variant;
  const tree = planPicture(run.city, undefined, (pipe) => inTree(run.trace, pipe));
  const done = frameAt(timeline, stepNumber(timeline, 'complete'));
  // The sorted list has every verdict already, so the table adds only the ties.
  const rows = worksheet.isSortedList ? decisions.rows.filter((row) => row.at(-1)) : decisions.rows;
  const hasTies = rows.some((row) => row.at(-1));
  return (
    <section className="sheet key" data-short={pipeCount(run.city) <= SHORT_LIST}>
      <h1>{`Answer key: ${title}`}</h1>
      <p>
        <b>{`${answerLine(run)}.`}</b> {isStory(run) && enhancerLine(run)}
      </p>
      <p>{treesLine(run)}</p>
      <SheetMap run={run} picture={tree} positions={positions} height={layout.mapHeight} />
      {worksheet.isSortedList && <Working frame={done} />}
      {distancesHeight > 0 && <Distances frame={done} height={distancesHeight} />}
      <Tables
        {...decisions}
        heading={hasTies ? decisions.heading : decisions.heading.slice(0, -1)}
        rows={rows}
        columns={rows.length > ONE_COLUMN ? 2 : 1}
        most={ONE_COLUMN}
      />
    </section>
  );
}
