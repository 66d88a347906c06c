import { quoted } from '../../text/lines';
import type { Network } from './network';

/** Comments, fences and the lines with which GML names its writer are too usual to be worth a notice. */
const UNREMARKABLE = /\/\*[^]*?\*\/|%%\{[^]*?\}%%|^[ \t]*(?:\/\/|#|%%|```|~~~|Creator\b|Version\b).*/gm;

/** Says so if there are words or numbers above the first graph or below the last. */
export function skippedNotices(text: string, networks: readonly Network[]): string[] {
  const start = networks[0].span?.start ?? 0;
  const end = networks.at(-1)?.span?.end ?? text.length;
  return Object.entries({ above: text.slice(0, start), below: text.slice(end) }).flatMap(([side, outside]) => {
    const lines = outside.replace(UNREMARKABLE, '').split('\n');
    const [first, ...rest] = lines.filter((line) => /[\p{L}\d]/u.test(line));
    return first ? [`Skipped ${quoted(first)}${rest.length > 0 ? ' and more' : ''} ${side} the graph.`] : [];
  });
}
