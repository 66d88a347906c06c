import { type ComponentProps, type ReactNode, useRef, useState } from 'react';

export interface FieldProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> {
  readonly value: Value;
  /** Called for every keystroke that leaves a valid value. */
  readonly onValue: (value: Value) => void;
  /** Undoes the `onValue` calls when the text becomes invalid. The default calls `onValue` with the original value. */
  readonly revert?: () => void;
  /** Called with the notation's rule when the field loses focus with invalid text. Not called inside a form. */
  readonly onRefusal?: (rule: string) => void;
}

/** How to parse and format a field's value. */
export interface Notation<Value> {
  /** Returns null for invalid text. */
  readonly read: (text: string) => Value | null;
  readonly write: (value: Value) => string;
  /** The error message, which says what is allowed. */
  readonly rule: string;
}

/**
 * A text input for a parsed value. Invalid text is marked, blocks its form, and reverts the value: typing 12.5 into a
 * whole-number field does not leave the value at 12.
 */
export function Field<Value>(props: FieldProps<Value> & { readonly notation: Notation<Value> }): ReactNode {
  const { value, notation, onValue, revert, onRefusal, onBlur, className = '', ...rest } = props;
  const [typed, setTyped] = useState<{ readonly text: string; readonly isValid: boolean } | null>(null);
  const before = useRef(value);
  const isInvalid = typed?.isValid === false;
  const undoTyping = revert ?? (() => onValue(before.current));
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
        else if (typed?.isValid) undoTyping();
      }}
      onBlur={(event) => {
        onBlur?.(event);
        // In a form, keep the invalid text so that the browser can report it on submit.
        if (isInvalid && event.target.form) return;
        if (isInvalid) onRefusal?.(notation.rule);
        setTyped(null);
      }}
    />
  );
}
