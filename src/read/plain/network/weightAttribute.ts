import { decimalOf } from '../../../city/decimal';
import { alternatives, list } from '../../../city/words';
import type { Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { weightAmong } from '../edgeList/heading';
import { isNumeral } from '../listing/listing';
import { numberIn } from '../tidy';
import type { Network } from './network';

interface Attribute {
  readonly name: string;
  /** Per edge, without any unit. */
  readonly values: readonly (string | undefined)[];
  /** How many edges have a value, and how many of those values are numbers. */
  readonly given: number;
  readonly numbers: number;
}

export interface Weight {
  /** Null if no attribute can be chosen without asking the user. */
  readonly attribute: Attribute | null;
  readonly setting: Setting;
}

interface Guess {
  readonly attribute: Attribute | null;
  readonly doubt: Doubt | null;
}

/** What a language means by its own attributes. */
export interface Conventions {
  /** The attribute that is the weight in preference to any other. */
  readonly usual?: string;
  /** An attribute that sounds like a weight but steers the drawing, so it is taken only if there is no other. */
  readonly lastResort?: string;
}

const MOST_OPTIONS = 20;
const UNIT = /(?<=\d)\s?(?:m|cm|mi|miles?|ft|ms|s|mins?|h)$/;
const LABEL = /\bx?label$/i;
const ID = /\b(?:osm|su|uu|f|e)?id\b|\b(?:key|index|ref|code|name)\b/i;
const NO_MEASURE =
  /lanes?\b|colou?r|width|size|opacity|font|arrow|minlen|\b(?:year|date|type|group|class|layer|level|oneway|[rgbxyz])\b/i;

/** "travelTime" and "edge_id" are two words each. */
const wordsOf = (name: string): string => name.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ');

function attributeOf(name: string, written: readonly (string | undefined)[]): Attribute {
  // A unit can be left out only if every edge has the same one.
  const unit = UNIT.exec(written.find(Boolean) ?? '')?.[0].trim();
  const hasUnit = unit !== undefined && written.every((value) => !value || UNIT.exec(value)?.[0].trim() === unit);
  let given = 0;
  let numbers = 0;
  const values = written.map((value) => {
    if (value === undefined) return value;
    given++;
    const number = isNumeral(value) ? value : numberIn(hasUnit ? value.replace(UNIT, '') : value);
    if (!isNumeral(number)) return value;
    numbers++;
    return number;
  });
  return { name, values, given, numbers };
}

const isLabel = ({ name }: Attribute): boolean => LABEL.test(wordsOf(name));

/** The attributes whose names say that they hold a weight, the likeliest first, and then the labels. */
function named(attributes: readonly Attribute[], usual: string | undefined): Attribute[] {
  const rest = [...attributes];
  const ranked: Attribute[] = [];
  const nextBest = (): number => weightAmong(rest.map(({ name }) => wordsOf(name)));
  for (let best = nextBest(); best >= 0; best = nextBest()) ranked.push(...rest.splice(best, 1));
  return [...ranked, ...rest.filter(isLabel)].sort((a, b) => Number(b.name === usual) - Number(a.name === usual));
}

/** Labels such as "401" and "QEW" are names, though some are numbers. Any other attribute may have a mistake in it. */
const holdsNumbers = (attribute: Attribute): boolean => attribute.numbers >= (isLabel(attribute) ? attribute.given : 1);

const isSame = (a = '', b = ''): boolean => {
  const decimal = a === b ? a : decimalOf(a);
  return decimal === b || (typeof decimal === 'string' && decimal === decimalOf(b));
};
const agree = (a: Attribute, b: Attribute): boolean =>
  a.values.every((value, edge) => value === undefined || isSame(value, b.values[edge]));
const varies = ({ values }: Attribute): boolean => {
  const first = values.find(Boolean);
  return values.some((value) => value !== undefined && !isSame(value, first));
};
const either = (attributes: readonly Attribute[]): string =>
  alternatives(attributes.slice(0, 4).map(({ name }) => quoted(name)));

/** Picks the best of `fits`, with a doubt if a rival differs. `others` are less likely, and count only as rivals. */
function bestOf(fits: readonly Attribute[], others: readonly Attribute[], edges: number): Guess {
  const whole = fits.filter(({ numbers }) => numbers === edges);
  const best = whole.find((each) => agree(fits[0], each)) ?? fits[0];
  // The same value on every edge is often a tool's default. Such an attribute never raises a doubt against one that
  // varies, but one that varies always raises a doubt against it.
  const isDefault = best.numbers === edges && !varies(best);
  const rivals = isDefault
    ? [...fits, ...others].filter((each) => varies(each) || (whole.includes(each) && !agree(best, each)))
    : whole.filter((each) => varies(each) && !agree(best, each));
  if (rivals.length === 0) return { attribute: best, doubt: null };
  const likely = best.numbers === edges && !isDefault ? best : (rivals.find(varies) ?? best);
  const reason = `The weight may be ${either([best, ...rivals])}, and they differ.`;
  return { attribute: best, doubt: { reason, likely: likely.name } };
}

function guess(all: readonly Attribute[], edges: number, { usual, lastResort }: Conventions): Guess {
  const attributes = all.filter(({ name }) => !ID.test(wordsOf(name)));
  const candidates = named(attributes, usual);
  const unknown = attributes.filter(
    (each) => each.numbers === edges && !candidates.includes(each) && !NO_MEASURE.test(wordsOf(each.name)),
  );
  const numeric = candidates.filter(holdsNumbers);
  const fits = numeric.length > 1 ? numeric.filter(({ name }) => name !== lastResort) : numeric;
  if (fits.some(({ numbers }) => numbers === edges)) {
    return bestOf(fits, [...candidates.filter((each) => each.numbers > 0 && !fits.includes(each)), ...unknown], edges);
  }
  if (fits.length > 0 || unknown.length === 0) {
    // No candidate serves every edge. The refusal will blame the first edge that the fullest of them fails.
    return { attribute: candidates.sort((a, b) => b.numbers - a.numbers).at(0) ?? null, doubt: null };
  }
  const reason = `No attribute is named as a weight, but the weight may be ${either(unknown)}.`;
  return { attribute: unknown.length === 1 ? unknown[0] : null, doubt: { reason, likely: unknown[0].name } };
}

/** Chooses the one attribute that is the weight of every edge. */
export function chooseWeight(network: Network, chosen: string | undefined, conventions: Conventions): Weight | Refusal {
  const attributes = Array.from(network.attributes, ([name, values]) => attributeOf(name, values)).filter(
    ({ given }) => given > 0,
  );
  const offered = attributes.filter(({ numbers }) => numbers > 0).slice(0, MOST_OPTIONS);
  const options = offered.map(({ name }) => ({ value: name, label: shown(name, 40) }));
  const { attribute, doubt } =
    chosen === undefined
      ? guess(attributes, network.edges.length, conventions)
      : { attribute: attributes.find(({ name }) => name === chosen) ?? null, doubt: null };
  const setting: Setting = { key: 'weight', value: attribute?.name ?? null, options, doubt };
  if (attribute || chosen === undefined) return { attribute, setting };
  const others = offered.length > 0 ? `; they have ${list(offered.map(({ name }) => quoted(name)))}` : '';
  return { ...refuse(null, `the edges have no attribute ${quoted(chosen)}${others}`), settings: [setting] };
}
