import { type ComponentProps, type ReactNode, useRef, useState } from 'react';

export interface FieldProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> {
  readonly value: Value;
  /** Called for every keystroke that leaves a valid value. */
  readonly onValue: (value: Value) => void;
  /** Takes back what was passed on, once the text turns out not to be valid. By default, by passing on the old value. */
  readonly revert?: () => void;
  /** Told the rule when the field is left with a mistake in it, outside a form. */
  readonly onRefusal?: (rule: string) => void;
}

/** How a value is written. */
export interface Notation<Value> {
  /** Null if the text is no value. */
  readonly read: (text: string) => Value | null;
  readonly write: (value: Value) => string;
  /** A sentence on what is allowed. */
  readonly rule: string;
}

/** Text that is no value is marked and stops its form, and no part of it counts: 12.5 does not leave 12. */
export function Field<Value>(props: FieldProps<Value> & { readonly notation: Notation<Value> }): ReactNode {
  const { value, notation, onValue, revert, onRefusal, onBlur, className = '', ...rest } = props;
  const [typed, setTyped] = useState<{ readonly text: string; readonly isValid: boolean } | null>(null);
  const before = useRef(value);
  const isInvalid = typed?.isValid === false;
  return (
    <input
      {...rest}
      className={`field ${className}`}
      autoComplete="off"
      autoCapitalize="off"
      value={typed?.text ?? notation.write(value)}
      aria-invalid={isInvalid}
      onFocus={(event) => event.target.select()}
      onChange={({ target }) => {
        const read = notation.read(target.value);
        if (!typed) before.current = value;
        setTyped({ text: target.value, isValid: read !== null });
        target.setCustomValidity(read === null ? notation.rule : '');
        if (read !== null) onValue(read);
        else if (typed?.isValid) (revert ?? (() => onValue(before.current)))();
      }}
      onBlur={(event) => {
        onBlur?.(event);
        // In a form the mistake stays, for the browser to point at.
        if (isInvalid && event.target.form) return;
        if (isInvalid) onRefusal?.(notation.rule);
        setTyped(null);
      }}
    />
  );
}
