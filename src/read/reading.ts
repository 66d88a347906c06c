import type { City, PlainGraph } from '../city/city';
import type { Decimal } from '../city/decimal';
import type { Positions } from '../city/positions';

export type { Input } from '../city/source';

/** A change that would mend refused input. `applyRepair` makes it. */
export interface Repair {
  readonly id: string;
  /** Names the change on a button: "Set M to 4". */
  readonly label: string;
}

/** What the user may decide about a text, each once for the whole of it. The command has a flag of each name. */
export type ChoiceKey = 'encoding' | 'form' | 'graph' | 'from' | 'to' | 'weight' | 'no-edge' | 'decimal';

export type Choices = Readonly<Partial<Record<ChoiceKey, string>>>;

/** Why the user has to be asked. */
export interface Doubt {
  /** One sentence, which names the other reading. */
  readonly reason: string;
  /** The value to propose. */
  readonly likely: string;
}

/** A choice that applies to this text, and the value that it was read with. */
export interface Setting {
  readonly key: ChoiceKey;
  /** Null where the text was refused for want of a value. */
  readonly value: string | null;
  readonly options: readonly { readonly value: string; readonly label: string }[];
  /** Null once the user has chosen. */
  readonly doubt: Doubt | null;
}

export interface Refusal {
  readonly kind: 'refused';
  /** From 1; null when no line is to blame. */
  readonly line: number | null;
  /** What is wrong and what was expected, without the line number. */
  readonly cause: string;
  readonly repairs: readonly Repair[];
  /** The choices that may lead to a graph. */
  readonly settings?: readonly Setting[];
  /** Set by the contest reader when it finds no well-formed N M D, so the text may not be meant as a city at all. */
  readonly isAboutFirstLine?: true;
}

export interface CityReading {
  readonly kind: 'city';
  readonly city: City;
  /** Short sentences on what was skipped, and on sizes past the contest's. */
  readonly notices: readonly string[];
  /** The days given by an output section after the city. */
  readonly expected: number | null;
  /** The line on which each pipe starts; may be null for a city of more than 5,000 pipes. */
  readonly pipeLines: Int32Array | null;
}

/** A half-drawn city: its text has the unfinished mark, and its old pipes are not a plan. */
export interface UnfinishedReading {
  readonly kind: 'unfinished';
  readonly city: City;
  /** The line of the mark. */
  readonly line: number;
  readonly pipeLines: Int32Array | null;
}

export interface PlainReading {
  readonly kind: 'plain';
  readonly graph: PlainGraph;
  /** Short sentences. The first says how the text was read, and the rest what was skipped or assumed. */
  readonly notices: readonly string[];
  /** The total weight given by an output section after the graph. */
  readonly expected: Decimal | null;
  /** The line on which each edge is given; may be null where that is not known, or past 5,000 edges. */
  readonly pipeLines: Int32Array | null;
  /** Where the text itself places every vertex, in map units. */
  readonly positions: Positions | null;
  /** Set where the weights were measured from those positions. */
  readonly arePoints?: boolean;
  readonly settings: readonly Setting[];
}

export interface FoundCity {
  /** The label above it, made safe to show, or "". */
  readonly title: string;
  readonly line: number;
  readonly buildings: number;
  readonly pipes: number;
}

export interface SeveralCities {
  readonly kind: 'several';
  readonly cities: readonly FoundCity[];
}

export type Reading = CityReading | UnfinishedReading | SeveralCities | Refusal;

/** A few lines of the input, each shortened and made safe to show. */
export interface Excerpt {
  readonly firstLine: number;
  readonly lines: readonly string[];
  readonly totalLines: number;
}
