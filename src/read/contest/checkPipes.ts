import type { City } from '../../city/city';
import { gapsOf } from '../../city/plan';
import { buildingList, num } from '../../city/words';
import type { Refusal, Repair } from '../reading';
import { refuse } from '../refuse';
import { shown } from '../text/lines';
import { numberAt } from '../text/words';
import { buildingRange, headerRepairs, written } from './checkHeader';
import { quotedLine, shiftRefusal } from './checkRows';
import { type Flaw, flawOf, hasPlan } from './flaws';
import { FIELD, REPAIR } from './refusals';
import { type Scan, fillsLine } from './scan';
import { type Section, cityIn, pipeIndex } from './sections';

/** A list numbered from 0 seldom starts with a plan. One repair then mends both, which saves a click. */
function renumberRepair(scan: Scan, section: Section): Repair {
  const fromZero = cityIn(scan, section);
  const city = { ...fromZero, from: fromZero.from.map((end) => end + 1), to: fromZero.to.map((end) => end + 1) };
  const needsPlan = flawOf(city) === null && !hasPlan(city) && gapsOf(city, () => true).cutOff.length === 0;
  return needsPlan ? REPAIR.renumberAndPlan : REPAIR.renumber;
}

function buildingRefusal(scan: Scan, section: Section, index: number): Refusal {
  const buildings = scan.values[section.first];
  const others = headerRepairs(scan, section);
  if (scan.values[index] > 0) {
    const building = shown(numberAt(scan.text, scan.starts[index]), 20);
    return refuse(scan.lines[index], `building ${building}, but N is ${num(buildings)}`, ...others);
  }
  const fitsFromZero = buildingRange(scan, { first: pipeIndex(section, 0), end: section.end }).highest < buildings;
  const cause = `${FIELD.building.range}, but ${quotedLine(scan, index)} has a building 0`;
  return refuse(scan.lines[index], cause, ...(fitsFromZero ? [renumberRepair(scan, section)] : []), ...others);
}

export function flawRefusal(scan: Scan, section: Section, flaw: Flaw): Refusal {
  const index = pipeIndex(section, flaw.pipe);
  const shift = fillsLine(scan, index) ? null : shiftRefusal(scan, section, index + 3);
  if (shift) return shift;
  const [a, b] = scan.values.subarray(index, index + 2);
  switch (flaw.kind) {
    case 'building':
      return buildingRefusal(scan, section, index + flaw.column);
    case 'itself':
      return refuse(scan.lines[index], `building ${a} joined to itself; a pipe joins two different buildings`);
    case 'cost':
      return refuse(scan.lines[index + 2], `${FIELD.cost.range}, but this is ${written(scan, index + 2)}`);
    case 'twice': {
      const pair = `buildings ${Math.min(a, b)} and ${Math.max(a, b)}`;
      const earlier = scan.lines[pipeIndex(section, flaw.earlier)];
      return refuse(scan.lines[index], `${pair} are already joined on line ${earlier}`);
    }
  }
}

/** Why the old pipes of a city with no flaw are not a plan. */
export function planRefusal(scan: Scan, section: Section, city: City): Refusal {
  const shift = shiftRefusal(scan, section);
  if (shift) return shift;
  const unreachable = gapsOf(city, () => true).cutOff;
  if (unreachable.length > 0) {
    const cause = `${buildingList(city, unreachable)} cannot be reached from the plant, even with every pipe active`;
    return refuse(scan.lines[section.first], cause, ...headerRepairs(scan, section));
  }
  const { cutOff, looping } = gapsOf(city);
  const cause = `the active pipes close a loop and leave ${buildingList(city, cutOff)} cut off`;
  const expected = `the first ${num(city.oldPipes)} pipes must connect every building`;
  return refuse(scan.lines[pipeIndex(section, looping[0])], `${cause}; ${expected}`, REPAIR.choosePlan);
}
