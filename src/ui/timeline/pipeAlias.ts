import { type City, pipeBetween } from '../../city/city';
import { pipeName } from '../../city/words';
import type { NumberFieldProps } from '../kit/NumberField';

/** Lets a field for a pipe's number take the pipe's two ends, which is how the rest of the page names it. */
export const pipeAlias = (city: City): NumberFieldProps['alias'] => ({
  example: `a pipe’s ends, such as ${pipeName(city, 0)}`,
  read(text) {
    const [, a, b] = /^\s*(\d+)[\s–-]+(\d+)\s*$/.exec(text) ?? [];
    return pipeBetween(city, Number(a) - 1, Number(b) - 1) + 1;
  },
});
