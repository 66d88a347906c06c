import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { num } from '../../city/words';

export interface NumberFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Another way to write a value, with an example for the message. */
  readonly alias?: { readonly example: string; readonly read: (text: string) => number };
  /** Called for every keystroke that leaves a valid number. */
  readonly onValue: (value: number) => void;
  /** Takes back what was passed on, once the text turns out not to be a number. By default, by passing on the old value. */
  readonly revert?: () => void;
  /** Told the rule when the field is left with a mistake in it, outside a form. */
  readonly onRefusal?: (rule: string) => void;
}

/** A field for a whole number. Text that is not one is marked and stops its form, and no part of it counts: 12.5 does not leave 12. */
export function NumberField({
  value,
  min,
  max,
  alias,
  onValue,
  revert,
  onRefusal,
  onBlur,
  className = '',
  ...rest
}: NumberFieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const before = useRef(value);
  const rule = `Use a whole number from ${num(min)} to ${num(max)}${alias ? `, or ${alias.example}` : ''}.`;
  const parse = (written: string): number | null => {
    // Full-width digits become plain ones.
    const text = written.normalize('NFKC');
    const number = /^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim())
      ? Number(text.replaceAll(',', ''))
      : (alias?.read(text) ?? NaN);
    return number >= min && number <= max ? number : null;
  };
  const isInvalid = typed !== null && parse(typed) === null;
  return (
    <input
      {...rest}
      className={`field ${className}`}
      inputMode={alias ? 'text' : 'numeric'}
      autoComplete="off"
      value={typed ?? value}
      aria-invalid={isInvalid}
      onFocus={(event) => event.target.select()}
      onChange={({ target }) => {
        const number = parse(target.value);
        if (typed === null) before.current = value;
        setTyped(target.value);
        target.setCustomValidity(number === null ? rule : '');
        if (number !== null) onValue(number);
        else if (typed !== null && !isInvalid) (revert ?? (() => onValue(before.current)))();
      }}
      onBlur={(event) => {
        onBlur?.(event);
        // In a form the mistake stays, for the browser to point at.
        if (isInvalid && event.target.form) return;
        if (isInvalid) onRefusal?.(rule);
        setTyped(null);
      }}
    />
  );
}
