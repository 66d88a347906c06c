import type { ReactNode } from 'react';
import { isPlain } from '../../../city/city';
import { type Positions, pointsOf } from '../../../city/positions';
import { sizeClassOf } from '../../../city/size';
import { count, num, termsOf, unmarked } from '../../../city/words';
import { fit } from '../../../layout/camera';
import { boundsOf } from '../../../layout/geometry';
import { bulkOf } from '../../../layout/names';
import { neighbourhood } from '../../../layout/neighbourhood';
import { overhangOf } from '../../../layout/routes';
import { detailScene, wholeScene } from '../../../layout/scene';
import { sketchOf } from '../../../layout/sketch';
import { storyIn } from '../../../store/result';
import type { Frame } from '../../../story/chapter';
import type { Picture } from '../../../story/picture';
import { costSoFar } from '../../../story/run';
import { explain } from '../../../story/timeline';
import type { Solution } from '../../../workers/tasks/solve';
import { type Pen, type Shot, drawCity, drawHaze } from '../medium/strokes';
import { LIGHT } from '../palette';
import { Stroke } from '../shapes/marks';
import { SceneShapes } from '../shapes/SceneShapes';
import { type LegendEntry, SWATCH, legendEntries, shownIn } from '../shapes/Swatch';

interface Props {
  readonly solution: Solution;
  readonly picture: Picture;
  readonly frame: Frame | null;
  readonly positions: Positions | null;
  readonly highlighted: number;
}

const PAGE = { width: 1200, height: 800 };
const MAP = { left: 80, top: 230, width: 1040, height: 425 };
const MARGIN = 36;

/** One step on a page: its title, the map and the legend. It is always light, for print. */
export function Poster({ solution, picture, frame, positions, highlighted }: Props): ReactNode {
  const { city, adjacency } = solution;
  const isMedium = sizeClassOf(city) === 'medium' && positions !== null;
  const scene = !positions
    ? neighbourhood(picture, adjacency, highlighted)
    : isMedium
      ? detailScene(picture, positions, null)
      : wholeScene(city, positions);
  const [bulk, { x, y }] = [bulkOf(city), overhangOf(city)];
  const frameBox = { left: MAP.left + x, top: MAP.top + y, width: MAP.width - 2 * x, height: MAP.height - 2 * y };
  const camera = fit(boundsOf(positions ? pointsOf(positions) : scene.buildings.map(scene.at)), frameBox, 2.6 * bulk);
  const unit = Math.max(0.8, Math.min(1.5, camera.k / 0.75 / bulk));
  const told = frame?.picture === picture ? explain(frame) : null;
  const rule = frame?.timeline.caveat ? ` (${frame.timeline.caveat})` : '';
  const title = told ? unmarked(told.title) + rule : 'City map';
  // SVG does not wrap text.
  const lines = unmarked(told?.paragraphs.join(' ') ?? '').match(/\S.{0,124}(?=\s|$)|\S{125}/g) ?? [];
  const answer = storyIn(solution)?.decision.answer;
  const facts = [
    answer &&
      `Answer: ${count(answer.days, 'day')}, from ${num(answer.initialCost)} to ${num(answer.finalCost)} a month`,
    solution.run && isPlain(city) && `Answer: weight ${costSoFar(solution.run)}`,
    !positions && `Showing ${num(scene.buildings.length)} of ${num(city.buildings)} ${termsOf(city).buildings}`,
  ];
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...PAGE}
      viewBox={`0 0 ${PAGE.width} ${PAGE.height}`}
      fontFamily="Inter, 'Helvetica Neue', Arial, sans-serif"
    >
      <title>{title}</title>
      <rect {...PAGE} fill={LIGHT.paper} />
      <text x={MARGIN} y={56} fontSize={28} fontWeight={700} fill={LIGHT.ink}>
        {title}
      </text>
      {lines.map((line, index) => (
        <text key={index} x={MARGIN} y={88 + 23 * index} fontSize={17} fill={LIGHT.ink}>
          {line}
        </text>
      ))}
      <text x={PAGE.width - MARGIN} y={PAGE.height - 18} fontSize={13} textAnchor="end" fill={LIGHT.muted}>
        {facts.filter(Boolean).join(' · ')}
      </text>
      {isMedium && bulkShapes(picture, { positions, camera, palette: LIGHT, view: { left: 0, top: 0, ...PAGE } })}
      <g transform={`translate(${camera.x} ${camera.y}) scale(${unit})`}>
        <SceneShapes
          sketch={sketchOf(scene, city, picture.enhanced, camera.k / unit)}
          picture={picture}
          palette={LIGHT}
          overCanvas={isMedium}
        />
      </g>
      {legendShapes(legendEntries(shownIn(picture), LIGHT))}
    </svg>
  );
}

/** What the canvas would draw, as shapes. */
function bulkShapes(picture: Picture, shot: Shot): ReactNode[] {
  const shapes: ReactNode[] = [];
  const pen: Pen = {
    line: (from, to, color, width, opacity, dash = []) =>
      shapes.push(
        <Stroke
          key={shapes.length}
          from={from}
          to={to}
          look={{ color, width, dash, mark: null }}
          strokeOpacity={opacity}
        />,
      ),
    dot: ({ x, y }, radius, color) => shapes.push(<circle key={shapes.length} cx={x} cy={y} r={radius} fill={color} />),
  };
  drawHaze(pen, picture.city, shot);
  drawCity(pen, picture, shot);
  return shapes;
}

function legendShapes(entries: readonly LegendEntry[]): ReactNode[] {
  let [x, y] = [MARGIN, PAGE.height - 80];
  return entries.map(({ name, sample }) => {
    const width = SWATCH.width + 26 + 7.4 * name.length;
    if (x + width > PAGE.width) [x, y] = [MARGIN, y + 26];
    x += width;
    return (
      <g key={name} transform={`translate(${x - width} ${y})`}>
        {sample}
        <text x={SWATCH.width + 6} y={13} fontSize={14} fill={LIGHT.muted}>
          {name}
        </text>
      </g>
    );
  });
}
