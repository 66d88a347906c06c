import { PLANT, enhancedCost } from '../city/city';
import { ageOf, buildingName, costText, num, pipeName } from '../city/words';
import { ALONE, CUT_OFF, PIPE_STATES, type Picture } from './picture';

export function describePipe({ city, stateOf, enhanced }: Picture, pipe: number): string {
  const cost = city.cost[pipe];
  const reduced = pipe === enhanced ? `, enhanced to ${num(enhancedCost(cost, city.strength))}` : '';
  return `Pipe ${pipeName(city, pipe)}: ${ageOf(city, pipe)}, cost ${costText(city, pipe)}${reduced}, ${PIPE_STATES[stateOf(pipe)]}`;
}

export function describeBuilding({ city, hueOf, districtOf }: Picture, building: number): string {
  const name = `Building ${buildingName(city, building)}${building === PLANT ? ', the plant' : ''}`;
  const hue = hueOf(building);
  if (hue === CUT_OFF) return `${name}: cut off from the plant`;
  if (hue === ALONE) return `${name}: a district by itself`;
  return districtOf ? `${name}: in the district of building ${buildingName(city, districtOf(building))}` : name;
}
