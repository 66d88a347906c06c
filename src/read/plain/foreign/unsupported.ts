import { refuse } from '../../refuse';
import type { Form } from '../form';
import { cleanedHead } from '../tidy';

const AS_GRAPHML = 'export the graph as GraphML, or as CSV with the columns from, to and weight';
const AS_PLACES = 'export its places as CSV with the columns name, lat and lon';
const AS_EDGES = 'write each edge on a line, as two names and a weight';
const AS_CELLS = 'save it as CSV, or copy the cells and paste them here';

/** XML whose outermost element has this name. Only a declaration, a doctype and comments may come before that. */
const xml = (root: string): RegExp =>
  new RegExp(`^\\s*(?:(?:<\\?[^>]*>|<!DOCTYPE[^>]*>|<!--(?:(?!-->)[^])*-->)\\s*)*<(?:\\w+:)?(?:${root})[\\s>]`, 'i');

/** Each mark is found near the start of its format, and in no text that we can read. */
const FORMATS: readonly (readonly [mark: RegExp, name: string, advice: string])[] = [
  [xml('gexf'), 'a GEXF file', AS_GRAPHML],
  [xml('gxl'), 'a GXL file', AS_GRAPHML],
  [/^\s*<[^]*xmlns="http:\/\/www\.cs\.rpi\.edu\/XGMML/, 'an XGMML file', AS_GRAPHML],
  [xml('kml'), 'a KML file', AS_PLACES],
  [xml('gpx'), 'a GPX file', AS_PLACES],
  [xml('osm'), 'an OpenStreetMap file', 'make a street graph of it with OSMnx, and save that as GraphML'],
  [xml('mxfile|mxGraphModel'), 'a draw.io drawing', AS_EDGES],
  [xml('svg'), 'an SVG picture', AS_EDGES],
  [xml('Workbook'), 'an Excel workbook in XML', AS_CELLS],
  [xml('html|head|body|table'), 'HTML', 'open it in a browser, then copy the table or list and paste it here'],
  [/^\s*\{[^]*"type"\s*:\s*"Topology"/, 'TopoJSON', AS_PLACES],
  [/^\s*[{[][^]*"type"\s*:\s*"(?:Feature(?:Collection)?|MultiPoint)"/, 'GeoJSON', AS_PLACES],
  [/^\s*\{\s*"type"\s*:\s*"excalidraw/, 'an Excalidraw drawing', AS_EDGES],
  [/^\s*\{\s*"cells"\s*:[^]*"cell_type"/, 'a Jupyter notebook', 'paste only the cell that holds the graph'],
  [/^\s*\{\\rtf/, 'an RTF document', 'save it as plain text'],
  [/\\begin\s*\{tikzpicture\}|\\tikz\b|^[ \t]*\\(?:draw|path|node|Edge|Vertex)[ [(]/m, 'a TikZ picture', AS_EDGES],
  [/^[ \t]*@startuml\b/m, 'a PlantUML diagram', AS_EDGES],
  [/^\s*>>(?:graph6|sparse6|digraph6)<</, 'graph6 or its kin, with no weights', AS_EDGES],
  [/^LEDA\.GRAPH\b/m, 'a LEDA graph', AS_EDGES],
  [/^\s*33D32945\b|^SECTION Graph[ \t]*$/im, 'a SteinLib STP file', 'keep only its E lines, without the E'],
  [/^\s*dl[\s,]+n[rcm]?(?:\s*=\s*| )\d+(?:\s*,|\s+[a-z])[^]*\bdata\s*:/i, 'a UCINET DL file', AS_GRAPHML],
  [/^\s*nodedef>/i, 'a GDF file', AS_GRAPHML],
  [/^\s*\*node data\b/i, 'a Netdraw VNA file', AS_GRAPHML],
  [/^\s*\(tlp\s/, 'a Tulip file', AS_GRAPHML],
  [/^\s*(?:\w+ ?= ?)?Graph\[\s*\{/, 'a Mathematica graph', AS_GRAPHML],
  [/^@nodes[ \t]*$/m, 'a LEMON graph', AS_EDGES],
];

/** TGF has no mark but its shape: vertices as an id and a label, a lone #, and edges between those ids. */
function isTgf(head: string): boolean {
  const [above, below = ''] = head.split(/^#[ \t]*\n/m, 2);
  const vertices = above.trim().split('\n');
  const ids = vertices.map((line) => line.split(' ')[0]);
  const ends = below.split(/\s/, 2);
  const areVertices = ids.length > 1 && vertices.every((line) => /^\d+(?: \D.*| \d+)?$/.test(line));
  return areVertices && ends.length === 2 && ends.every((end) => ids.includes(end));
}

/** graph6 is one word: a character for the number of vertices, then one for every six pairs of them. */
function isGraph6(head: string): boolean {
  const word = head.trim();
  const size = word.charCodeAt(0) - 63;
  return /^[?-~]+$/.test(word) && /[^a-z]/i.test(word) && word.length === 1 + Math.ceil((size * (size - 1)) / 12);
}

/** How numpy, and then pandas, print a large array: with "..." in place of its middle rows or columns. */
const SHORTENED = [
  /^(?:\w+\()?\[\[ *-?\d(?:[-+\d\s.,e[\]]|inf|nan)*?\s\.\.\.,?\s+[-\d[]/m,
  / \.\.\. [^]*\n\[\d+ rows x \d+ columns\]/,
];

function causeFor(head: string): string | null {
  if (SHORTENED.some((mark) => mark.test(head)))
    return '"..." stands for values that were left out in printing; save them all as CSV';
  const [, name, advice] = FORMATS.find(([mark]) => mark.test(head)) ?? [];
  if (name) return `this is ${name}, which Watermoo does not read; ${advice}`;
  if (isGraph6(head)) return `this looks like graph6, which has no weights; ${AS_EDGES}`;
  return isTgf(head) ? 'this is a TGF file, which Watermoo does not read; keep only the edges below its #' : null;
}

/** Well-known formats that are not read. Naming one is better than making nonsense of its numbers. */
export const UNSUPPORTED: Form = {
  id: 'other',
  name: 'another format',
  read(text) {
    const cause = causeFor(cleanedHead(text));
    return cause === null ? null : { claim: 'marked', reading: refuse(null, cause) };
  },
};
