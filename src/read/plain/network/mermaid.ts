import type { Splice } from '../../text/splice';
import { textOfHtml } from './entities';
import { type Network, connect, emptyNetwork, vertexIn } from './network';
import { Scanner } from './scanner';

// The flowcharts of mermaid.js.org/syntax/flowchart.html. Mermaid's own parser needs a page to run in, and is megabytes long.

const DIRECTED = String.raw`(?:graph|flowchart(?:-elk)?)[ \t]+(?:TB|TD|BT|RL|LR)(?![^\s;])`;
/** "graph" alone could be the title of any list, so it counts only under a fence that names Mermaid. */
const BARE = String.raw`(?:flowchart|graph(?<=mermaid\s+graph))(?=[ \t]*(?:;|$))`;
const HEADER = `(?:${DIRECTED}|${BARE})`;

export const MERMAID_MARK = new RegExp(String.raw`(?:^|mermaid">)[ \t]*${HEADER}`, 'm');

const NEXT_HEADER = new RegExp(String.raw`(?=[gf])(?<=(?:^|mermaid">)[ \t]*)${HEADER}`, 'gm');
const AT_HEADER = new RegExp(HEADER, 'my');
const END = /```|~~~|:::|<\/|$/y;
const NOT_ABOUT_EDGES =
  /accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|(?:style|classDef|class|linkStyle|click|direction|subgraph)[ \t]+(?![-=&<~])(?:"[^"]*"|[^;\n])*|(?:end|subgraph)(?=[ \t]*(?:;|%%|$))/my;

const ID = /(?:[^\s[\](){}<>|&;:"@=~%-]|-(?![-.>]))+/y;
const SHAPE = /(?:[[({]{1,3}|>)[/\\]?(\s*"[^"]*"\s*|[^\])}\n]*?)[/\\]?[\])}]{1,3}/y;
const PROPERTIES = /@\{([^}]*)\}/y;
/** The groups of a link are its tail, its text and its head. */
const PLAIN_LINK = /([<ox]?)()(?:(?:--|==)(?=[-=>ox])[-=]*|-?\.+-|~{3,})([>ox]?)/y;
const LINK_ROUND_TEXT = /([<ox]?)(?:--|==|-\.)("[^"]*"|[^|\n]+?)(?:-{2,}|={2,}|\.+-)([>ox]?)/y;

/** Mermaid writes an entity with # in place of &, and Markdown between backticks. */
const labelOf = (written: string): string =>
  textOfHtml(
    written
      .trim()
      .replace(/^"`([^]*)`"$/, (_, markdown: string) => markdown.replaceAll('*', ''))
      .replace(/^"([^]*)"$/, '$1')
      .replace(/&?#(\w+);/g, (_, entity: string) => (/^\d/.test(entity) ? `&#${entity};` : `&${entity};`)),
  );

function parseChart(scanner: Scanner, undirect: (edit: Splice) => void): Network {
  const network = emptyNetwork('', scanner.line());
  const linkIds = new Set<string>();

  /** The vertices of `A[Elm] & B`. */
  function vertices(): string[] {
    const ids: string[] = [];
    do {
      const id = scanner.take(ID)?.[0] ?? scanner.fail('a name');
      const label =
        scanner.take(SHAPE)?.[1] ?? scanner.take(PROPERTIES)?.[1].match(/\blabel:\s*("[^"]*"|[^,\n]*)/)?.[1];
      scanner.take(/:::\w+(?:-\w+)*/y);
      if (linkIds.has(id)) continue;
      const vertex = vertexIn(network, id, scanner.line());
      if (label !== undefined) vertex.label = labelOf(label);
      ids.push(id);
    } while (scanner.take(/&/y));
    return ids;
  }

  function takeLink(): RegExpExecArray | null {
    const id = scanner.take(/(\w+)@(?!\{)/y);
    if (id) linkIds.add(id[1]);
    return scanner.take(PLAIN_LINK) ?? scanner.take(LINK_ROUND_TEXT);
  }

  function statement(): void {
    const line = scanner.line();
    let tails = vertices();
    for (let link = takeLink(); link; link = takeLink()) {
      const [written, tail, text, head] = link;
      if (head && !tail) {
        network.directedAt ??= line;
        const end = link.index + written.length;
        // The space keeps a name that starts with o or x from becoming the head of the link.
        const stroke = /\.-.$/.test(written) ? '' : written.at(-2);
        undirect({ start: end - 1, end, text: stroke + (/[ox]/.test(scanner.text[end]) ? ' ' : '') });
      }
      const label = labelOf(scanner.take(/\|("[^"]*"|[^|\n]*)\|/y)?.[1] ?? text);
      const heads = vertices();
      // A link of tildes is invisible, and only steers the drawing.
      for (const from of written.startsWith('~') ? [] : tails) {
        for (const to of heads) connect(network, { from, to, line }, [['label', label]]);
      }
      tails = heads;
    }
    if (!scanner.peek(/[;\n]|<\/|$/y)) scanner.fail('a link such as ---|4|');
  }

  scanner.take(AT_HEADER);
  for (;;) {
    if (scanner.take(/[;\n]/y)) continue;
    if (scanner.peek(END) ?? scanner.peek(AT_HEADER)) return network;
    if (!scanner.take(NOT_ABOUT_EDGES)) statement();
  }
}

/**
 * Parses each flowchart of a text, which may be a longer document. Calls `undirect` with each edit that would remove a
 * direction.
 */
export function parseMermaid(text: string, undirect: (edit: Splice) => void = () => undefined): Network[] {
  const scanner = new Scanner(text, 'Mermaid', /[^\S\n]+|%%\{[^]*?\}%%|%%.*/y);
  const networks: Network[] = [];
  while (scanner.seek(NEXT_HEADER)) networks.push(scanner.takeGraph(() => parseChart(scanner, undirect)));
  return networks;
}
