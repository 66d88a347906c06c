import type { ReactNode } from 'react';

interface Props<T extends string> {
  readonly label: string;
  readonly options: Readonly<Record<T, string>>;
  readonly chosen: T;
  readonly choose: (option: T) => void;
}

/** A row of toggle buttons, exactly one of which is pressed. */
export function Choices<T extends string>({ label, options, chosen, choose }: Props<T>): ReactNode {
  return (
    <div className="choices" data-many={Object.keys(options).length > 3} role="group" aria-label={label}>
      {(Object.keys(options) as T[]).map((option) => (
        <button
          key={option}
          className="button outlined"
          aria-pressed={option === chosen}
          onClick={() => choose(option)}
        >
          {options[option]}
        </button>
      ))}
    </div>
  );
}
