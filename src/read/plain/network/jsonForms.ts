import type { Form } from '../form';
import { PLAIN_REPAIR } from '../plainRepairs';
import { cleaned, cleanedHead } from '../tidy';
import { JSON_SKIPPED, takeJson } from './json';
import { type Network, orRefusal } from './network';
import { listsIn, networkOf } from './nodeLink';
import { readNetworks } from './readNetworks';
import { Scanner } from './scanner';

/** Lines without brackets, such as a title or a fence, and then perhaps `const graph =`. */
const LEAD = /^(?:[^{[\n]*\n){0,20}?(?:[^{[\n]*=)?[ \t]*(?=[{[])/;
const CYTOSCAPE_KEYS =
  /\belements["']?\s*:\s*[{[]|\{\s*(?:["']?group["']?\s*:\s*["']\w+["'],\s*)?["']?data["']?\s*:\s*\{\s*["']?\w/;
const LIST_KEY = /\b(?:nodes|links|edges)["']?\s*:\s*[{[]/;
/** Prose or a program may follow the JSON, unless it goes on with the graph. */
const MORE_EDGES = /[,\]}]|[^]*?\b(?:source|from)["']?\s*:\s*["'\d]|[^]*?\b(?:edges|links)\W*\.(?:push|append)/y;

/** Null if the JSON has some other shape. */
function parseJsonGraphs(text: string): Network[] | null {
  const scanner = new Scanner(text, 'JSON', JSON_SKIPPED);
  const networks: Network[] = [];
  scanner.at = LEAD.exec(text)?.[0].length ?? 0;
  do {
    const line = scanner.line();
    const start = scanner.at;
    const json = takeJson(scanner);
    const whole = listsIn(json, line);
    for (const lists of whole || !Array.isArray(json) ? [whole] : json.map((each) => listsIn(each, line))) {
      if (!lists) return null;
      networks.push({ ...networkOf(lists), span: { start, end: scanner.at } });
    }
    scanner.take(/;/y);
  } while (scanner.peek(/[{[]/y));
  return scanner.peek(MORE_EDGES) ? scanner.fail('nothing more') : networks;
}

/** Whether a text that does not parse was meant as JSON of nodes and edges, and not as a program. */
const isMeantAsJson = (text: string): boolean =>
  /^\s*(?:```\w*\s*)?[{[]/.test(text) &&
  /"(?:nodes|elements|data)"\s*:\s*[{[]\s*[{"]/.test(text) &&
  !/"(?:edges|links)"\s*:\s*\[\s*[[(]/.test(text);

function jsonForm(id: string, name: string, isMarked: (head: string) => boolean): Form {
  const fits = (text: string): boolean => {
    const head = cleanedHead(text);
    return LEAD.test(head) && isMarked(head) && /\b(?:nodes|elements|data)["']?\s*:/.test(text);
  };
  return {
    id,
    name,
    read(original, choices) {
      if (!fits(original)) return null;
      const text = cleaned(original);
      const networks = orRefusal(() => parseJsonGraphs(text));
      if (!networks) return null;
      if (!Array.isArray(networks)) return isMeantAsJson(text) ? { claim: 'marked', reading: networks } : null;
      return { claim: 'marked', reading: readNetworks(text, networks, { name, listsBothWays: true }, choices) };
    },
    repair: (text, repair) =>
      repair === PLAIN_REPAIR.undirected.id && fits(text)
        ? text
            .replace(/(\bdirected["']?\s*:\s*)true/g, '$1false')
            .replace(/(\bdirected["']?\s*:\s*)True/g, '$1False')
            .replace(/(\btype["']?\s*:\s*["'])directed/g, '$1undirected')
        : null,
  };
}

export const CYTOSCAPE = jsonForm('cytoscape', 'Cytoscape JSON', (head) => CYTOSCAPE_KEYS.test(head));

export const NODE_LINK = jsonForm(
  'node-link',
  'node-link JSON',
  (head) => LIST_KEY.test(head) && !CYTOSCAPE_KEYS.test(head),
);
