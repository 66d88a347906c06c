import { alternatives, count, num } from '../../../city/words';
import type { Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import type { Contents } from './contents';
import type { Version } from './versions';

export interface Picked extends Version {
  /** The `graph` setting, where there is anything to choose or to ask. */
  readonly settings: readonly Setting[];
}

function doubtAbout({ tables, otherData }: Contents): Doubt | null {
  if (tables.length > 1) return { reason: `The text holds ${count(tables.length, 'table')}.`, likely: '1' };
  const { doubt } = tables[0];
  if (doubt) return { reason: doubt.reason, likely: String(doubt.likely + 1) };
  if (otherData === undefined) return null;
  return { reason: `The data on line ${num(otherData)} is no part of the table, and is left out.`, likely: '1' };
}

/** The one table that is read, and the version of it. They are numbered from 1 through the whole text. */
export function pick(contents: Contents, choice?: string): Picked | Refusal {
  const { tables } = contents;
  const versions = tables.flatMap((table) => table.versions);
  const labels = tables.flatMap((table) =>
    table.versions.map(({ grid, label }) =>
      [`The table on line ${num(grid.top)}`, table.versions.length > 1 || table.doubt ? label : '']
        .filter(Boolean)
        .join(', '),
    ),
  );
  const options = labels.map((label, i) => ({ value: String(i + 1), label }));
  const question = doubtAbout(contents);
  const doubt = choice === undefined ? question : null;
  const unanswered: Setting = { key: 'graph', value: null, options, doubt };
  if (doubt && tables.length > 1) {
    const cause = `a second table starts here; the text holds ${count(tables.length, 'graph')}, so choose one`;
    return { ...refuse(tables[1].versions[0].grid.top, cause), settings: [unanswered] };
  }
  const value = choice ?? '1';
  const version = versions.find((_, i) => options[i].value === value);
  if (!version) {
    const cause = `there is no table ${quoted(value)}; graph may be ${alternatives(options.map((each) => each.value))}`;
    return { ...refuse(null, cause), settings: [unanswered] };
  }
  const applies = versions.length > 1 || question !== null;
  return { ...version, settings: applies ? [{ ...unanswered, value }] : [] };
}
