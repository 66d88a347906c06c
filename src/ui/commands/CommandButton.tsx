import type { ReactNode } from 'react';
import { type Command, keyName } from './commands';

interface Props {
  readonly command: Command;
  /** Shows the label beside the icon. */
  readonly labelled?: boolean;
  readonly disabled?: boolean;
  readonly className?: string;
}

/** Uses `aria-disabled`, because `disabled` would drop the focus when the keyboard steps to the end of the timeline. */
export function CommandButton({ command, labelled, disabled, className = '' }: Props): ReactNode {
  const { label, icon: Icon, keys, run } = command;
  return (
    <button
      className={`button ${labelled ? '' : 'icon'} ${className}`}
      aria-label={label}
      aria-disabled={disabled}
      title={keys ? `${label} (${keyName(keys[0])})` : label}
      onClick={disabled ? undefined : run}
    >
      <Icon />
      {labelled && <span className="button-label">{label}</span>}
    </button>
  );
}
