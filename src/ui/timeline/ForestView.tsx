import { easeSinInOut } from 'd3-ease';
import { interpolateObject } from 'd3-interpolate';
import { type ReactNode, useRef } from 'react';
import type { Graph } from '../../city/city';
import type { Point } from '../../city/positions';
import { forestOf, packed } from '../../layout/forest';
import { between } from '../../layout/geometry';
import { nameplate } from '../../layout/names';
import type { UnionFindMove } from '../../story/unionFind';
import { useSize } from '../kit/useSize';
import { buildingLook } from '../map/look';
import { usePalette } from '../map/palette';
import { Shapes } from '../map/render/Shapes';
import { type Shape, circle, group, label, path, pill, placed, present } from '../map/shapes/shape';
import './hood.css';

interface Props {
  readonly graph: Graph;
  readonly members: readonly number[];
  readonly move: UnionFindMove;
  /** Each runs from 0 to 1, in this order. */
  readonly progress: Readonly<Record<'find' | 'union' | 'settle', number>>;
  readonly zoom?: number;
  /** Called when a node is clicked. Keyboard users choose the same buildings on the map. */
  readonly press?: (building: number) => void;
}

const NODE_HEIGHT = 22;
const ROW = 42;
const TOP = 36;

/** The four points of a cubic curve. */
type Arrow = readonly Point[];

const shifted = ({ x, y }: Point, right: number, down: number): Point => ({ x: x + right, y: y + down });
const topOf = (node: Point): Point => shifted(node, 0, -NODE_HEIGHT / 2);
const interpolateArrow = (a: Arrow, b: Arrow, share: number): Arrow => a.map((point, i) => between(point, b[i], share));

const selfLoop = (node: Point): Arrow =>
  [shifted(node, -5, 1), shifted(node, -11, -15), shifted(node, 11, -15), shifted(node, 5, 0)].map(topOf);

const arrowAcross = (node: Point, other: Point, lift = 30): Arrow =>
  [node, shifted(node, 0, -lift), shifted(other, 0, -lift), other].map(topOf);

function arrowUp(node: Point, parent: Point): Arrow {
  const tip = shifted(parent, Math.max(-8, Math.min(8, (node.x - parent.x) / 5)), NODE_HEIGHT / 2 + 1);
  return [0, 1 / 3, 2 / 3, 1].map((share) => between(topOf(node), tip, share));
}

/** An arrow that curves to the right, around the nodes between its ends. */
function arrowBeside(node: Point, other: Point): Arrow {
  const edge = NODE_HEIGHT / 2 + 1;
  return [
    shifted(node, edge, -3),
    shifted(node, edge + 22, -10),
    shifted(other, edge + 22, 14),
    shifted(other, edge, 5),
  ];
}

/** An arrow to its new parent, before the nodes have moved to their new places. */
function arrowToNewParent(node: Point, other: Point): Arrow {
  if (node.x === other.x) return arrowBeside(node, other);
  return other.y < node.y ? arrowUp(node, other) : arrowAcross(node, other, 16);
}

function arrowShape([start, first, second, tip]: Arrow, color: string, width: number): Shape {
  const head = placed(tip, 0.75 + width / 5, Math.atan2(tip.y - second.y, tip.x - second.x));
  const d = `M${start.x} ${start.y}C${[first, second, between(tip, second, 0.1)].map(({ x, y }) => `${x} ${y}`).join(' ')}`;
  return group({}, [
    path(d, { fill: 'none', stroke: color, strokeWidth: width }),
    path('M-6-3L0 0L-6 3Z', { transform: head, fill: color }),
  ]);
}

/**
 * Draws the union-find with an arrow from each node to its parent. Each find climbs the arrows, and a union swings one
 * root's arrow onto the other root.
 */
export function ForestView({ graph, members, move, progress, zoom = 1, press }: Props): ReactNode {
  const { before, after, chains, isMistake } = move;
  const ref = useRef<HTMLDivElement>(null);
  const room = useSize(ref).width / zoom;
  const palette = usePalette();
  const find = easeSinInOut(progress.find);
  const union = easeSinInOut(progress.union);
  const settle = easeSinInOut(progress.settle);
  const slide = isMistake ? 0 : settle;

  const plates = new Map(members.map((building) => [building, nameplate(graph, building)]));
  const nodeWidth = Math.max(22, ...[...plates.values()].map(({ width }) => 0.85 * width - 4));
  const [from, to] = [before, isMistake ? before : after].map(({ parentOf }) =>
    packed(forestOf(parentOf, members), Math.floor(room / (nodeWidth + 10))),
  );
  const inPixels = ({ x, y }: Point): Point => ({ x: x * (nodeWidth + 10), y: TOP + y * ROW });
  const at = (building: number): Point => inPixels(between(from.at(building), to.at(building), slide));
  const climbed = chains.flatMap((chain) => chain.slice(0, -1).slice(0, Math.floor(find * chain.length)));

  const arrows = members.map((building) => {
    const node = at(building);
    const parent = before.parentOf(building);
    const target = after.parentOf(building);
    const resting = parent === building ? selfLoop(node) : arrowUp(node, at(parent));
    const isClimbed = climbed.includes(building);
    const width = isClimbed ? 2.4 : 1.2;
    if (target === parent || union === 0) return arrowShape(resting, isClimbed ? palette.ink : palette.idle, width);
    const start = inPixels(from.at(building));
    const end = inPixels(from.at(target));
    const swung = interpolateArrow(
      resting,
      parent === building ? arrowAcross(start, end) : arrowToNewParent(start, end),
      union,
    );
    const settled = arrowUp(inPixels(to.at(building)), inPixels(to.at(target)));
    return arrowShape(
      interpolateArrow(swung, settled, slide),
      isMistake ? palette.bad : palette.good,
      width + (2.6 - width) * union,
    );
  });

  const nodes = members.map((building) => {
    const first = buildingLook(before.hueOf(building), palette);
    const last = buildingLook(after.hueOf(building), palette);
    const { fill, stroke, text } = interpolateObject(first, last)(settle);
    const lines = plates.get(building)?.lines ?? [];
    const isFound = find === 1 && chains.some((chain) => chain.at(-1) === building);
    const found = { 'data-root': building + 1, fill: palette.spotlight, stroke: palette.ink };
    return group({ transform: placed(at(building)) }, [
      isFound && pill(nodeWidth + 7, NODE_HEIGHT + 7, found),
      pill(nodeWidth, NODE_HEIGHT, { fill, stroke }),
      ...lines.map((line, row) =>
        label(line, lines.length > 1 ? 9.5 : 11, { fill: text }, 10 * row - 5 * (lines.length - 1)),
      ),
    ]);
  });

  // Each find's marker pauses on its first building, and then climbs one arrow at a time.
  const walkers = chains.map((chain) => {
    const height = Math.max(0, find * chain.length - 1);
    const below = at(chain[Math.floor(height)]);
    const above = at(chain[Math.ceil(height)]);
    const paint = { fill: palette.spotlight, stroke: palette.ink };
    return find > 0 && find < 1 && circle(between(below, above, height % 1), NODE_HEIGHT / 2 + 3.5, paint);
  });

  const height = TOP + ROW * (from.rows + (to.rows - from.rows) * slide - 1) + 18;
  const width = Math.max(room, (nodeWidth + 10) * Math.max(from.columns, to.columns));
  return (
    <div ref={ref} className="forest" translate="no" role="img" aria-label="Union-find forest">
      {members.length > 0 && room > 0 && (
        <svg viewBox={`0 0 ${width} ${height}`}>
          <Shapes of={[group({}, arrows), group({}, present(walkers)), group({}, nodes)]} />
          {press &&
            members.map((building) => (
              <rect
                key={building}
                className="forest-target"
                transform={placed(at(building))}
                x={-(nodeWidth + 10) / 2}
                y={-ROW / 2}
                width={nodeWidth + 10}
                height={ROW}
                onClick={() => press(building)}
              />
            ))}
        </svg>
      )}
    </div>
  );
}
