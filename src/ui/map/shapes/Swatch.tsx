import type { ReactNode } from 'react';
import { type Graph, isPlain } from '../../../city/city';
import { termsOf } from '../../../city/words';
import { WATER } from '../../../story/merges';
import { CUT_OFF, type Picture, type PipeState, stateName } from '../../../story/picture';
import { type Look, buildingLook, stateLook } from '../look';
import type { Palette } from '../palette';
import { DROP, MarkShape, Pill, Ring, Stroke } from './marks';

export const SWATCH = { width: 30, height: 16 };
const ENDS = { from: { x: 0, y: 8 }, to: { x: 30, y: 8 } };

export function Swatch({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <svg {...SWATCH} viewBox={`0 0 ${SWATCH.width} ${SWATCH.height}`} aria-hidden>
      {children}
    </svg>
  );
}

export function PipeSample({ look, palette }: { readonly look: Look; readonly palette: Palette }): ReactNode {
  return (
    <>
      <Stroke {...ENDS} look={look} />
      <MarkShape look={look} paper={palette.paper} x={15} y={8} />
    </>
  );
}

export interface LegendEntry {
  readonly name: string;
  /** Fits a swatch. */
  readonly sample: ReactNode;
}

/** These states belong to new pipes only. */
const DASHED: readonly PipeState[] = ['filling', 'provisional'];

type Depicted = Pick<Picture, 'legend' | 'ringed'> & { readonly city: Graph | null } & Record<
    'districts' | 'spotlight' | 'loop' | 'enhancer' | 'cutOff',
    boolean
  >;

export const shownIn = (picture: Picture): Depicted => ({
  city: picture.city,
  legend: picture.legend,
  ringed: picture.ringed,
  districts: picture.districtOf !== null,
  spotlight: picture.spotlight >= 0,
  loop: (picture.loop?.pipes.length ?? 0) > 0,
  enhancer: picture.enhanced >= 0,
  cutOff: picture.hasCutOff ?? false,
});

/** The legend for what a picture shows. */
export function legendEntries(shown: Depicted, palette: Palette): LegendEntry[] {
  const pipe = (look: Look): ReactNode => <PipeSample look={look} palette={palette} />;
  const age = (old: boolean): ReactNode => pipe({ ...stateLook('waiting', old, palette), color: palette.ink });
  const light = (color: string): ReactNode => (
    <rect y={2} width={30} height={12} rx={6} fill={color} stroke={palette.lightEdge} />
  );
  const building = (hue: number, x = 22): ReactNode => {
    const { fill, stroke, dash } = buildingLook(hue, palette);
    return (
      <Pill
        transform={`translate(${x} 8)`}
        width={12}
        height={12}

        fill={fill}
        stroke={stroke}
        strokeWidth={1.5}
        strokeDasharray={dash}
      />
    );
  };
  const enhancer = (
    <>
      <rect y={1} width={30} height={14} rx={4} fill={palette.ink} />
      <path d="M10 8h10m-3-3l3 3-3 3" fill="none" stroke={palette.paper} strokeWidth={1.4} />
    </>
  );
  const terms = termsOf(shown.city);
  const contest = [
    { name: 'plant', sample: <path d={DROP} transform="translate(23 10) scale(0.33)" fill={palette.hues[WATER]} /> },
    { name: 'old', sample: age(true) },
    { name: 'new', sample: age(false) },
  ];
  return [
    ...(shown.city && isPlain(shown.city) ? [] : contest),
    ...shown.legend.map((state) => ({
      name: stateName(shown.city, state),
      sample: pipe(stateLook(state, !DASHED.includes(state), palette)),
    })),
    shown.districts && {
      name: terms.districts,
      sample: (
        <>
          {building(WATER, 7)}
          {building(1)}
        </>
      ),
    },
    shown.cutOff && { name: 'cut off', sample: building(CUT_OFF) },
    shown.enhancer && { name: 'enhanced', sample: enhancer },
    shown.ringed !== undefined && {
      name: shown.ringed.name,
      sample: (
        <g transform="translate(20 8)">
          <Ring width={17} height={14} palette={palette} />
        </g>
      ),
    },
    shown.spotlight && { name: 'now', sample: light(palette.spotlight) },
    shown.loop && { name: terms.loop, sample: light(palette.loop) },
  ].filter((entry) => entry !== false);
}
