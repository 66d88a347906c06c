import type { ReactNode } from 'react';
import { type Graph, NONE, indices } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { buildingName, termsOf, verbatim } from '../../city/words';
import { type ForestNode, chainOf, forestOf } from '../../layout/forest';
import { nameplate } from '../../layout/names';
import type { Forest, Frame } from '../../story/chapter';
import { kruskalPicture } from '../../story/picture';
import { Prose } from '../kit/Prose';
import { buildingLook } from '../map/look';
import { usePalette } from '../map/palette';
import { Pill } from '../map/shapes/marks';
import { Pseudocode } from './Workings';
import './hood.css';

/** The method as code, and the union-find that answers "one district or two?". */
export function UnderTheHood({ frame }: { readonly frame: Frame }): ReactNode {
  const forest = frame.chapter.forest(frame);
  return (
    <div className="hood-body stack">
      <Pseudocode frame={frame} />
      {forest && <Trees {...forest} />}
    </div>
  );
}

function Trees({ run, turn: time, pipe }: Forest): ReactNode {
  const { city, trace } = run;
  const { district, districts } = termsOf(city);
  const compares = pipe !== NONE;
  const ends = compares ? [city.from[pipe], city.to[pipe]] : [];
  const chains = ends.map((end) => chainOf(trace.districts, end, time));
  const roots = chains.map((chain) => chain[chain.length - 1]);
  const isWhole = sizeClassOf(city) === 'small';
  const members = isWhole ? [...indices(city.buildings)] : [...new Set(chains.flat())];
  const finds = ends
    .map((end, side) => `find(${buildingName(city, end)}) = ${buildingName(city, roots[side])}`)
    .join(', ');
  // The climbs were made before the union. The forest is drawn after it, as the map is.
  const after = time + Number(compares && trace.order[time] === pipe);
  const hung = roots.find((root) => trace.districts.linkedAt[root] === after - 1 && after > time) ?? NONE;
  const { hueOf } = kruskalPicture(run, after);
  return (
    <>
      <p className="note">
        {compares ? (
          <>
            <b translate="no">{finds}</b>:{' '}
            {roots[0] === roots[1] ? `one root, so one ${district}.` : `two roots, so two ${districts}.`}
            {hung !== NONE && (
              <Prose>{` The union hangs ${verbatim(buildingName(city, hung))} under ${verbatim(buildingName(city, trace.districts.parent[hung]))}, by the dashed link.`}</Prose>
            )}
          </>
        ) : (
          `Union-find keeps a tree for each ${district}. find() climbs to its root, at the top.`
        )}
        {!isWhole && ` In a ${termsOf(city).city} this large, only the two climbs are drawn.`}
      </p>
      <div className="forest" translate="no" role="img" aria-label="Union-find forest">
        {forestOf(trace.districts, members, after).map((tree) => (
          <Tree
            key={tree[0].building}
            tree={tree}
            hue={hueOf(tree[0].building)}
            climbed={chains.flat()}
            hung={hung}
            city={city}
          />
        ))}
      </div>
    </>
  );
}

interface TreeProps {
  readonly tree: readonly ForestNode[];
  readonly hue: number;
  readonly climbed: readonly number[];
  /** The root that this step hangs under another, or NONE. */
  readonly hung: number;
  readonly city: Graph;
}

const ROW = 34;

function Tree({ tree, hue, climbed, hung, city }: TreeProps): ReactNode {
  const palette = usePalette();
  const { fill, stroke, text } = buildingLook(hue, palette);
  const width = Math.max(22, 0.85 * Math.max(...tree.map(({ building }) => nameplate(city, building).width)) - 4);
  const [x, y] = [(node: ForestNode): number => node.x * (width + 8), (node: ForestNode): number => node.y * ROW + 16];
  const size = { width: 2 * x(tree[0]), height: Math.max(...tree.map(y)) + 16 };
  return (
    <svg {...size} viewBox={`0 0 ${size.width} ${size.height}`} fontSize={11} fontWeight={600} textAnchor="middle">
      {tree.map(
        (node) =>
          node.parent && (
            <line
              key={node.building}
              x1={x(node)}
              y1={y(node)}
              x2={x(node.parent)}
              y2={y(node.parent)}
              stroke={climbed.includes(node.building) ? palette.ink : palette.idle}
              strokeWidth={climbed.includes(node.building) ? 3 : 1.2}
              strokeDasharray={node.building === hung ? '3 2' : undefined}
            />
          ),
      )}
      {tree.map((node) => (
        <g key={node.building} transform={`translate(${x(node)} ${y(node)})`}>
          {(!node.parent || node.building === hung) && climbed.includes(node.building) && (
            <Pill
              data-root={node.building + 1}
              width={width + 7}
              height={29}
              fill={palette.spotlight}
              stroke={palette.ink}
            />
          )}
          <Pill width={width} height={22} fill={fill} stroke={stroke} />
          <text fill={text}>
            {nameplate(city, node.building).lines.map((line, index, { length }) => (
              <tspan
                key={index}
                x={0}
                y={10 * index - 5 * (length - 1)}
                dy="0.36em"
                fontSize={length > 1 ? 9.5 : undefined}
              >
                {line}
              </tspan>
            ))}
          </text>
        </g>
      ))}
    </svg>
  );
}
