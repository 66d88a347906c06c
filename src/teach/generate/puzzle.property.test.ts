import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices } from '../../city/city';
import { decide } from '../../solver';
import { allOutcomes, best, least, outcomesWith } from '../../testing/exhaustive';
import { propertyRuns } from '../../testing/runs';
import { puzzleCity } from './puzzle';

describe('a puzzle', () => {
  it('is small, and its twist is worth a day', () => {
    const hasItsTwist = fc.property(fc.noBias(fc.integer()), (seed) => {
      const { city, positions, twist } = puzzleCity(seed);
      expect([6, 7, 8]).toContain(city.buildings);
      expect(positions).toHaveLength(2 * city.buildings);
      expect(Math.max(...city.cost, city.strength)).toBeLessThan(10);

      const [{ days }] = best(allOutcomes(city));
      expect([1, 2, 3]).toContain(days);
      expect(best(outcomesWith(city))[0].days).toBe(twist === 'rescue' ? days + 1 : days);
      if (twist === 'tie') {
        const cheapest = least(outcomesWith(city, decide(city).enhancement.pipe), 'cost');
        expect(cheapest.some((outcome) => outcome.days > days)).toBe(true);
      }
    });
    fc.assert(hasItsTwist, propertyRuns(100));
  });

  it('has either twist about equally often', () => {
    const ties = indices(200).filter((seed) => puzzleCity(seed).twist === 'tie').length;
    expect(Math.abs(ties - 100)).toBeLessThan(20);
  });

  it('depends on its seed alone', () => {
    expect(puzzleCity(7)).toEqual(puzzleCity(7));
    expect(puzzleCity(7)).not.toEqual(puzzleCity(8));
  });
});
