import { csvCell } from '../../city/writePlain';
import type { MarkedHandIn } from './markHandIn';

/** Why a link could not be marked. */
type Unusable = 'damaged' | 'not a hand-in';

/** One link in the text that the teacher pasted. */
export type FoundLink = MarkedHandIn | Unusable;

export type ClassRow =
  | { readonly kind: 'marked' | 'repeated' | 'another exercise'; readonly attempt: MarkedHandIn }
  | { readonly kind: Unusable; readonly attempt: null };

export interface HardDecision {
  readonly key: string;
  readonly label: string;
  /** How many marked attempts got the decision wrong at least once. */
  readonly attempts: number;
}

const isMarked = (link: FoundLink): link is MarkedHandIn => typeof link !== 'string';

/** The first hand-in of each exercise, with the most attempted exercise first. */
export function exercisesIn(links: readonly FoundLink[]): MarkedHandIn[] {
  const marked = links.filter(isMarked);
  const alike = ({ exercise }: MarkedHandIn): MarkedHandIn[] => marked.filter((other) => other.exercise === exercise);
  return marked.filter((attempt) => alike(attempt)[0] === attempt).sort((a, b) => alike(b).length - alike(a).length);
}

/** One row for each link. Only the first copy of a hand-in for `exercise` counts as marked. */
export function classRows(links: readonly FoundLink[], exercise: string | undefined): ClassRow[] {
  const attempts = links.filter(isMarked).filter((attempt) => attempt.exercise === exercise);
  return links.map((link) => {
    if (!isMarked(link)) return { kind: link, attempt: null };
    if (link.exercise !== exercise) return { kind: 'another exercise', attempt: link };
    const first = attempts.find(({ identity }) => identity === link.identity);
    return { kind: first === link ? 'marked' : 'repeated', attempt: link };
  });
}

/** The decisions that pupils got wrong, the most often missed first. */
export function hardestDecisions(rows: readonly ClassRow[]): HardDecision[] {
  const totals = new Map<string, HardDecision>();
  for (const { kind, attempt } of rows) {
    if (kind !== 'marked') continue;
    const missed = new Map(attempt.mistakes.map(({ key, label }) => [key, label]));
    for (const [key, label] of missed) totals.set(key, { key, label, attempts: (totals.get(key)?.attempts ?? 0) + 1 });
  }
  return [...totals.values()].sort((a, b) => b.attempts - a.attempts);
}

/** Without a byte order mark, Excel misreads accented names. */
const BYTE_ORDER_MARK = '\ufeff';

export function classCsv(rows: readonly ClassRow[]): string {
  const lines = rows.map(({ kind, attempt }, index) => {
    const marks =
      kind === 'marked' ? [attempt.isFinished ? 'yes' : 'no', attempt.mistakes.length, attempt.hints] : ['', '', ''];
    return [index + 1, attempt?.name ? csvCell(attempt.name) : '', ...marks, kind].join(',');
  });
  return `${BYTE_ORDER_MARK}${['link,name,finished,mistakes,hints,status', ...lines].join('\r\n')}\r\n`;
}
