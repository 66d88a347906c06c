import { availableParallelism, cpus, totalmem } from 'node:os';
import { baselineTime } from './baseline';
import { checkSpeed } from './check';
import { commandFloors, commandMemory, commandScaling } from './command';
import { algorithmSpeed, coreSpeed } from './core';
import { smallPictureRates, pictureRates, slowPictureRates, wholeCity } from './page/frames';
import { pageMemory } from './page/memory';
import { longestTask, pasteToAnswer } from './page/paste';
import { seeks } from './page/seek';
import { browserVersion, closeSite } from './page/site';
import { firstScreenSize } from './page/size';
import { plainSpeed } from './plain';
import { type Row, ms, table } from './table';

const GROUPS: Record<string, (() => Row[] | Promise<Row[]>)[]> = {
  core: [coreSpeed, algorithmSpeed, commandFloors, commandScaling],
  plain: [plainSpeed],
  check: [checkSpeed],
  page: [pasteToAnswer, longestTask, seeks, smallPictureRates, pictureRates, slowPictureRates, wholeCity],
  memory: [commandMemory, pageMemory],
  size: [firstScreenSize],
};

const filters = process.argv.slice(2);
const everything = Object.values(GROUPS).flat();
const named = (filter: string) => GROUPS[filter] ?? everything.filter(({ name }) => name === filter);
if (filters.some((filter) => named(filter).length === 0)) {
  console.error('Usage: npm run bench -- [GROUP or PART]...');
  for (const group in GROUPS) console.error(`  ${group}: ${GROUPS[group].map(({ name }) => name).join(', ')}`);
  process.exit(2);
}

// The baseline goes first, while the heap is still small.
const rows: Row[] = [{ measure: 'Baseline: plain JavaScript, answer only', figure: ms(baselineTime()) }];
try {
  for (const part of filters.length > 0 ? filters.flatMap(named) : everything) {
    for (const row of await part()) {
      console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${row.measure}: ${row.figure}`);
      rows.push(row);
    }
  }
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const software = [process.platform, `Node ${process.versions.node}`, await browserVersion()].filter(Boolean);
  console.log(`\n${hardware}; ${software.join(', ')}.\n\n${await table(rows)}`);
} finally {
  await closeSite();
}
