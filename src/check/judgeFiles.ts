import { writeCity } from '../city/write';
import { decide } from '../solver';
import { stages } from './cities';
import { compareSizes } from './shrink';

/** The most cities taken from any one stage. */
const MOST_OF_A_STAGE = 16;

/** Input and output files for an online judge, by file name, from the smallest city to full size. */
export function judgeFiles(): Record<string, string> {
  const cities = stages()
    .flatMap((stage) => {
      const all = stage.cities();
      return all.filter((_, index) => index % Math.ceil(all.length / MOST_OF_A_STAGE) === 0);
    })
    .sort(compareSizes);
  return Object.fromEntries(
    cities.flatMap((city, index) => {
      const name = String(index + 1).padStart(2, '0');
      return [
        [`${name}.in`, writeCity(city)],
        [`${name}.out`, `${decide(city).answer.days}\n`],
      ];
    }),
  );
}
