import type { ReactNode } from 'react';
import { type Graph, NONE, isCity } from '../../city/city';
import { type Positions, pointsOf } from '../../city/positions';
import { num, pipeName } from '../../city/words';
import { boundsOf } from '../../layout/geometry';
import { ALGORITHMS, type Algorithm, type Method, countTrees, inTree } from '../../solver';
import type { Decisions } from '../../story/decisions';
import { type Picture, planPicture, unsolvedPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory, solved } from '../../story/story';
import { swapsLine } from '../../story/swaps';
import { TEACHING, decisionsOf } from '../../teach/algorithms';
import { variantsOf } from '../../teach/variants';
import { PaperMap } from '../map/poster/PaperMap';
import { answerLine } from '../map/poster/captions';

interface Props {
  readonly title: string;
  readonly variants: number;
  readonly graph: Graph;
  readonly positions: Positions;
  readonly method: Method;
}

const BLANK = '_'.repeat(14);
/** A longer table is set in two columns. */
const ONE_COLUMN = 15;

function taskOf(graph: Graph, algorithm: Algorithm, instruction: string): string {
  const city = isCity(graph)
    ? ` Solid pipes are old, dashed ones are new, and old goes first in a tie. Then place the enhancer, with D = ${num(graph.strength)}.`
    : '';
  return `Find a minimum spanning tree by ${ALGORITHMS[algorithm].name}’s algorithm. ${instruction}${city}`;
}

function Table({ heading, rows }: Pick<Decisions, 'heading' | 'rows'>): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {heading.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {heading.map((name, column) => (
              <td key={name}>{row[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Tables({ heading, rows }: Pick<Decisions, 'heading' | 'rows'>): ReactNode {
  const half = (rows.length + 1) >> 1;
  return (
    <div className="tables">
      {(rows.length > ONE_COLUMN ? [rows.slice(0, half), rows.slice(half)] : [rows]).map((part, index) => (
        <Table key={index} heading={heading} rows={part} />
      ))}
    </div>
  );
}

function Figure({ run, picture, positions }: { run: Run; picture: Picture; positions: Positions }): ReactNode {
  const { width, height } = boundsOf(pointsOf(positions));
  // A large graph gets more units to the page, and so smaller shapes.
  const across = Math.max(760, Math.min(1300, 0.9 * Math.max(width, 1.4 * height)));
  const box = {
    left: 40,
    top: 50,
    width: across - 80,
    height: across * Math.max(0.3, Math.min(0.62, height / (width || 1))) - 30,
  };
  return (
    <svg viewBox={`0 0 ${across} ${box.height + 90}`}>
      <PaperMap adjacency={run.adjacency} picture={picture} positions={positions} box={box} />
    </svg>
  );
}

function enhancerLine({ city, decision: { enhancement } }: Story): string {
  if (enhancement.pipe === NONE) return 'The enhancer changes nothing.';
  const place = `The enhancer goes on ${pipeName(city, enhancement.pipe)}`;
  return `${place}${enhancement.rescue ? `, which replaces ${pipeName(city, enhancement.rescue.dropped)} and saves a day` : ''}. Any pipe that gives the same cost and days is as good.`;
}

/** Every variant's sheet, and then every key, so that the keys are easy to keep back. */
export function Worksheets({ title, variants, graph, positions, method: asked }: Props): ReactNode {
  const method = { ...asked, isCareless: false };
  const runs = variantsOf(graph, variants, method).map(solved);
  const tables = runs.map((run) => decisionsOf(run, method));
  const nameOf = (index: number): string => (runs.length > 1 ? `${title}, variant ${index + 1}` : title);
  const { instruction, rows, isNumbered } = TEACHING[method.algorithm].worksheet(graph, method);
  const blanks = Array.from({ length: rows }, (_, row) => [isNumbered ? String(row + 1) : '']);
  return (
    <>
      {runs.map((run, index) => (
        <section key={index} className="sheet">
          <h1>{nameOf(index)}</h1>
          <p>{`Name: ${BLANK}${BLANK}`}</p>
          <p>{taskOf(graph, method.algorithm, instruction)}</p>
          <Figure run={run} picture={unsolvedPicture(run.city)} positions={positions} />
          <p>
            {isCity(graph) ? `Enhancer on: ${BLANK} Lowest cost: ${BLANK} Days: ${BLANK}` : `Total weight: ${BLANK}`}
          </p>
          <Tables heading={tables[index].heading.slice(0, -1)} rows={blanks} />
        </section>
      ))}
      {runs.map((run, index) => {
        const trees = countTrees(run.city, run.trace);
        const tree = planPicture(run.city, undefined, (pipe) => inTree(run.trace, pipe));
        return (
          <section key={index} className="sheet key">
            <h1>{`Answer key: ${nameOf(index)}`}</h1>
            <p>
              <b>{`${answerLine(run)}.`}</b> {isStory(run) && enhancerLine(run)}
            </p>
            <p>
              {trees === 1n
                ? 'The thick lines are the only minimum spanning tree.'
                : `The thick lines are one of ${trees ? num(trees) : 'many'} minimum spanning trees. ${swapsLine(run)}`}
            </p>
            <Figure run={run} picture={tree} positions={positions} />
            <Tables {...tables[index]} />
          </section>
        );
      })}
    </>
  );
}
