import { pipeCount } from '../../city/city';
import { weightOf } from '../../city/plain';
import { unpacked } from '../../city/strings';
import { alternatives, count, list } from '../../city/words';
import { doubtsOf, withSettings } from '../choices';
import type { Choices, Doubt, PlainReading, Refusal, Setting } from '../reading';
import { refuse } from '../refuse';
import { quoted } from '../text/lines';
import type { Attempt, Claim, Form } from './form';
import { FORMS } from './forms';

export interface Chosen extends Attempt {
  readonly form: Form;
}

interface Fit extends Chosen {
  readonly reading: PlainReading;
}

const CLAIMS: readonly Claim[] = ['marked', 'sure', 'possible'];
/** A graph of two separate pieces may well be meant. */
const FEWEST_SUSPECT_PIECES = 3;

const fits = (attempt: Chosen): attempt is Fit => attempt.reading.kind === 'plain';

/** Tries every form, but stops at a form that the text names, unless the user has chosen another. */
async function attemptsAt(text: string, choices: Choices): Promise<Chosen[]> {
  const attempts: Chosen[] = [];
  for (const form of FORMS) {
    const attempt = await form.read(text, choices);
    if (attempt?.claim === 'marked' && (choices.form ?? form.id) === form.id) return [{ ...attempt, form }];
    if (attempt) attempts.push({ ...attempt, form });
  }
  return attempts;
}

/** A key that is equal for two readings of the same graph, whatever the order of its edges. */
function contentOf({ graph }: PlainReading): string {
  const names = unpacked(graph.names);
  const edges = Array.from(graph.from, (from, edge) =>
    JSON.stringify([...[names[from], names[graph.to[edge]]].sort(), weightOf(graph, edge)]),
  );
  return JSON.stringify([names.length, edges.sort()]);
}

/** Whether the graph falls into many small pieces, which is the usual sign that the text was misread. */
function isSuspect({ graph }: PlainReading): boolean {
  const touched = new Uint8Array(graph.buildings);
  for (const ends of [graph.from, graph.to]) for (const vertex of ends) touched[vertex] = 1;
  const vertices = touched.reduce((sum, each) => sum + each, 0);
  const pieces = vertices - pipeCount(graph);
  return pieces >= FEWEST_SUSPECT_PIECES && 3 * pieces >= vertices;
}

/** The fits whose graph differs from the best one's. Comparing is slow, so it is skipped when there is no rival. */
function differingFrom(best: Fit, rivals: readonly Fit[]): Fit[] {
  if (rivals.length === 0) return [];
  const content = contentOf(best.reading);
  return rivals.filter((rival) => contentOf(rival.reading) !== content);
}

function doubtAbout(best: Fit, rivals: readonly Fit[]): Doubt | null {
  const others = differingFrom(best, rivals);
  const { graph } = best.reading;
  const likely = [best, ...others].find(({ reading }) => !isSuspect(reading)) ?? best;
  if (others.length > 0) {
    const names = [best, ...others].map(({ form }) => form.name);
    return { reason: `This text can be read as ${alternatives(names)}.`, likely: likely.form.id };
  }
  // If the form has raised a doubt of its own, that doubt is more specific than this one.
  if (!isSuspect(best.reading) || doubtsOf(best.reading).length > 0) return null;
  const sizes = `${count(graph.buildings, 'vertex')} but only ${count(pipeCount(graph), 'edge')}`;
  return { reason: `As ${best.form.name}, this has ${sizes}, so it may be misread.`, likely: best.form.id };
}

/** Of several refusals, the one that read furthest. */
const closestOf = (attempts: readonly Chosen[]): Chosen =>
  attempts.reduce((closest, attempt) => (reachOf(attempt) > reachOf(closest) ? attempt : closest));

const reachOf = ({ reading }: Chosen): number => (reading.kind === 'refused' ? (reading.line ?? 0) : Infinity);

function withForm(chosen: Chosen, attempts: readonly Chosen[], doubt: Doubt | null): Chosen {
  const options = attempts.map(({ form }) => ({ value: form.id, label: form.name }));
  const setting: Setting = { key: 'form', value: chosen.form.id, options, doubt };
  return { ...chosen, reading: withSettings(chosen.reading, [setting]) };
}

export function unknownForm(id: string): Refusal {
  const form = FORMS.find((each) => each.id === id);
  if (form) return refuse(null, `this text cannot be read as ${form.name}`);
  return refuse(null, `no form is called ${quoted(id)}; the forms are ${list(FORMS.map((each) => each.id))}`);
}

/** Chooses among the forms that fit, with a doubt if the user must be asked. Null if the text is like none of them. */
export async function chooseForm(text: string, choices: Choices): Promise<Chosen | null> {
  const attempts = await attemptsAt(text, choices);
  if (choices.form !== undefined) {
    const chosen = attempts.find(({ form }) => form.id === choices.form);
    return chosen ? withForm(chosen, attempts, null) : null;
  }
  const strongest = CLAIMS.find((claim) => attempts.some((attempt) => attempt.claim === claim));
  const contenders = attempts.filter(({ claim }) => claim === strongest);
  if (contenders.length === 0) return null;
  const [best, ...rivals] = contenders.filter(fits);
  const asking = attempts.find(({ question }) => question);
  if (best && strongest !== 'possible') return withForm(best, attempts, doubtAbout(best, []));
  if (asking?.question) return withForm(best ?? asking, attempts, { reason: asking.question, likely: asking.form.id });
  if (best) return withForm(best, attempts, doubtAbout(best, rivals));
  return attempts.length === 1 ? attempts[0] : withForm(closestOf(contenders), attempts, null);
}
