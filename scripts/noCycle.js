// An ESLint rule against circles of imports. The usual plugins let type imports through, and those tangle a design as well.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

function fileNamed(name, importer) {
  if (!name.startsWith('.')) return undefined;
  return ENDINGS.map((ending) => resolve(dirname(importer), name) + ending).find(existsSync);
}

const importsCache = new Map();

function importsOf(file) {
  if (!importsCache.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    importsCache.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileNamed(fileName, file) ?? []),
    );
  }
  return importsCache.get(file);
}

/** The shortest chain of imports from one file to another, or undefined. */
function chainOfImports(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a circle: {{chain}}.' } },
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const imported = fileNamed(node.source.value, context.filename);
      const chain = imported && chainOfImports(imported, context.filename);
      if (!chain) return;
      const names = chain.map((file) => relative(dirname(context.filename), file));
      context.report({ node, messageId: 'cycle', data: { chain: names.join(' → ') } });
    },
  }),
};
