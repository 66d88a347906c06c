import { doubtsOf, withSettings } from '../choices';
import type { PlainReading, Reading, Setting } from '../reading';
import { refuse } from '../refuse';
import { DEFAULT_ENCODING, declaredEncoding, decode, isEncoding } from '../text/decode';
import { decodeAs, encodingsOf, foreignLines } from '../text/encodings';
import { quoted, shown } from '../text/lines';

// A file that is not Unicode does not record its encoding, so the user is asked if any vertex's name depends on it.

type AnyReading = Reading | PlainReading;

const FOREIGN = /[^\0-\x7f]/;

/** Two names from the sample's last lines, as this encoding reads them. The first lines are more often titles. */
function specimenOf(sample: Uint8Array, encoding: string): string {
  const rows = decodeAs(sample, encoding).trimEnd().split('\n');
  const cells = rows.slice(-3).flatMap((row) => row.split(/[,;\t"'<>=:]+|\s*[-\d.]+\s*/));
  const names = new Set(cells.map((cell) => cell.trim()).filter((cell) => FOREIGN.test(cell)));
  return shown([...names].slice(-2).join(', '), 30);
}

const withSetting = (reading: AnyReading, setting: Setting): AnyReading =>
  reading.kind === 'plain' || reading.kind === 'refused' ? withSettings(reading, [setting]) : reading;

const hasForeignName = (reading: AnyReading): boolean =>
  reading.kind === 'plain' && FOREIGN.test(reading.graph.names.text);

/** Reads bytes that are not Unicode, in the `chosen` encoding or else with a question. */
export async function readLegacy(
  bytes: Uint8Array,
  chosen: string | undefined,
  read: (text: string) => Promise<AnyReading>,
): Promise<AnyReading> {
  if (chosen === undefined && declaredEncoding(bytes)) return read(decode(bytes));
  const sample = foreignLines(bytes);
  const { possible, likely } = encodingsOf(sample);
  const options = possible.map(({ id, name }) => ({ value: id, label: `${name}: ${specimenOf(sample, id)}` }));
  const setting: Setting = { key: 'encoding', value: null, options, doubt: null };

  if (chosen !== undefined) {
    const isKnown = isEncoding(chosen);
    if (!isKnown || decodeAs(sample, chosen).includes('\ufffd')) {
      const fault = isKnown ? 'this file is not in the encoding' : 'no encoding is called';
      const ids = options.map(({ value }) => value).join(', ');
      return withSetting(refuse(null, `${fault} ${quoted(chosen)}; it may be in ${ids}`), setting);
    }
    const value = new TextDecoder(chosen).encoding;
    const other = options.some((option) => option.value === value) ? [] : [{ value, label: value }];
    return withSetting(await read(decode(bytes, value)), { ...setting, value, options: [...options, ...other] });
  }

  const reason = `The file is not UTF-8, so its names depend on its encoding: as ${likely.id}, it has ${quoted(specimenOf(sample, likely.id))}.`;
  const doubt = { reason, likely: likely.id };
  const western = await read(decode(bytes, DEFAULT_ENCODING));
  if (hasForeignName(western)) return withSetting(western, { ...setting, value: DEFAULT_ENCODING, doubt });
  if (western.kind !== 'refused') return western;
  const likeliest = likely.id === DEFAULT_ENCODING ? western : await read(decode(bytes, likely.id));
  const unasked = withSetting(likeliest, { ...setting, value: likely.id });
  if (likeliest.kind === 'plain' && !hasForeignName(likeliest)) return unasked;
  // A mistake that has nothing to do with the encoding is reported as it is.
  if (likeliest.kind !== 'plain' && doubtsOf(likeliest).length === 0) return unasked;
  return withSetting(refuse(null, 'the file is not UTF-8, so its encoding has to be chosen'), { ...setting, doubt });
}
