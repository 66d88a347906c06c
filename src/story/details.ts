import { PLANT, costIfEnhanced, isPlain } from '../city/city';
import { ageOf, buildingName, capital, costText, num, pipeName, termsOf } from '../city/words';
import { ALONE, CUT_OFF, type Picture, stateName } from './picture';

export function describePipe({ city, stateOf, enhanced }: Picture, pipe: number): string {
  const state = stateName(city, stateOf(pipe));
  if (isPlain(city)) return `Edge ${pipeName(city, pipe)}: weight ${costText(city, pipe)}, ${state}`;
  const reduced = pipe === enhanced ? `, enhanced to ${num(costIfEnhanced(city, pipe))}` : '';
  return `Pipe ${pipeName(city, pipe)}: ${ageOf(city, pipe)}, cost ${costText(city, pipe)}${reduced}, ${state}`;
}

export function describeBuilding({ city, hueOf, districtOf }: Picture, building: number): string {
  const terms = termsOf(city);
  const role = building === PLANT && !isPlain(city) ? ', the plant' : '';
  const name = `${capital(terms.building)} ${buildingName(city, building)}${role}`;
  const hue = hueOf(building);
  if (hue === CUT_OFF) return `${name}: cut off from the plant`;
  if (hue === ALONE) return `${name}: a ${terms.district} by itself`;
  return districtOf
    ? `${name}: in the ${terms.district} of ${terms.building} ${buildingName(city, districtOf(building))}`
    : name;
}
