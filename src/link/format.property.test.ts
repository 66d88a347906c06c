import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeCity } from '../city/write';
import { smallCity } from '../testing/cities';
import { propertyRuns } from '../testing/runs';
import { type Shared, decodeLink, encodeLink } from './format';

const coordinate = fc.integer({ min: -100_000, max: 100_000 });

const shared: fc.Arbitrary<Shared<string>> = fc.record({
  text: fc.oneof(smallCity.map(writeCity), fc.string({ unit: 'binary' })),
  positions: fc.option(fc.array(fc.tuple(coordinate, coordinate)).map((points) => Float32Array.from(points.flat()))),
  step: fc.nat(),
});

async function opened(code: string): Promise<Shared<string> | string> {
  const result = await decodeLink(code);
  return typeof result === 'string' ? result : { ...result, text: Buffer.from(result.text).toString() };
}

test('a link gives back any text, positions and step', async () => {
  const property = fc.asyncProperty(shared, async (sent) => {
    const code = (await encodeLink(sent))!;
    expect(encodeURIComponent(code)).toBe(code);
    expect(await opened(code)).toEqual(sent);
  });
  await fc.assert(property, propertyRuns(200));
});

test('a link cut anywhere is refused', async () => {
  const property = fc.asyncProperty(shared, fc.nat(), async (sent, at) => {
    const code = (await encodeLink(sent))!;
    expect(await opened(code.slice(0, at % code.length))).toMatch(/cut short/);
  });
  await fc.assert(property, propertyRuns(200));
});

test('a mutated link is refused with a sentence, or still gives what was shared', async () => {
  const inserted = fc.oneof(fc.stringMatching(/^[\w-]{0,3}$/), fc.string({ unit: 'binary', maxLength: 3 }));
  const property = fc.asyncProperty(shared, fc.nat(), fc.nat(3), inserted, async (sent, at, removed, text) => {
    const code = [...(await encodeLink(sent))!];
    const result = await opened(code.toSpliced(at % code.length, removed, text).join(''));
    expect(result).toEqual(typeof result === 'string' ? expect.stringMatching(/^This link /) : sent);
  });
  await fc.assert(property, propertyRuns(400));
});

test('a well-packed link with any heading is refused, or gives a usable step and positions', async () => {
  const positions = fc.oneof(fc.jsonValue(), fc.array(fc.oneof(coordinate, fc.double(), fc.jsonValue())));
  const heading = fc.oneof(fc.jsonValue(), fc.record({ step: fc.oneof(fc.integer(), fc.jsonValue()), positions }));
  const property = fc.asyncProperty(heading, async (heading) => {
    const result = await opened(`1.${deflateSync(`${JSON.stringify(heading)}\n1 0 0\n`).toString('base64url')}`);
    if (typeof result === 'string') return void expect(result).toMatch(/damaged/);
    const coordinates = [...(result.positions ?? [])];
    expect(Number.isInteger(result.step) && result.step >= 0).toBe(true);
    expect(coordinates.length % 2 === 0 && coordinates.every(Number.isFinite)).toBe(true);
  });
  await fc.assert(property, propertyRuns(400));
});
