import type { ReactNode } from 'react';
import { num } from '../../city/words';
import { Field, type FieldProps, type Notation } from './Field';

export const wholeNumber = (min: number, max: number): Notation<number> => ({
  read(written) {
    // Full-width digits become plain ones.
    const text = written.normalize('NFKC').trim();
    const number = /^(\d+|\d{1,3}(,\d{3})+)$/.test(text) ? Number(text.replaceAll(',', '')) : NaN;
    return number >= min && number <= max ? number : null;
  },
  write: String,
  rule: `Use a whole number from ${num(min)} to ${num(max)}.`,
});

export function NumberField({
  min,
  max,
  ...rest
}: FieldProps<number> & { readonly min: number; readonly max: number }): ReactNode {
  return <Field inputMode="numeric" {...rest} notation={wholeNumber(min, max)} />;
}
