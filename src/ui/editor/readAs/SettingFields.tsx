import { type ComponentProps, Fragment, type ReactNode, useState } from 'react';
import { capital } from '../../../city/words';
import type { ChoiceKey, Choices, Setting } from '../../../read/reading';
import { chooseReading } from '../../../store/readAs';

/** In the order in which they are shown. */
const LABELS: Record<ChoiceKey, string> = {
  form: 'Form',
  graph: 'Graph',
  from: 'From',
  to: 'To',
  weight: 'Weight',
  'no-edge': 'No edge',
  decimal: 'Decimal mark',
  encoding: 'Encoding',
};

/** The value of the "Another value…" option. It cannot clash, because no real option contains a line break. */
const TYPED = '\n';

interface Props {
  readonly settings: readonly Setting[];
  readonly questions: readonly Setting[];
  readonly choices: Choices;
}

export function SettingFields({ settings, questions, choices }: Props): ReactNode {
  const inOrder = Object.keys(LABELS).flatMap((key) => settings.find((setting) => setting.key === key) ?? []);
  const focused = (questions.at(0) ?? inOrder.at(0))?.key;
  return (
    <div className="form-grid">
      {inOrder.map((setting) => {
        const { key } = setting;
        const isAsked = questions.some((question) => question.key === key);
        return (
          <Fragment key={key}>
            <label htmlFor={`read-as-${key}`}>{LABELS[key]}</label>
            <SettingField
              id={`read-as-${key}`}
              aria-describedby={isAsked ? `read-as-${key}-question` : undefined}
              data-autofocus={key === focused || undefined}
              setting={setting}
              value={choices[key] ?? setting.value ?? ''}
            />
          </Fragment>
        );
      })}
    </div>
  );
}

type FieldProps = ComponentProps<'select'> & { readonly setting: Setting; readonly value: string };

function SettingField({ setting: { key, options }, value, ...rest }: FieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const isListed = options.some((option) => option.value === value);
  return (
    <div className="row">
      <select
        {...rest}
        className="field grow"
        value={typed === null ? value : TYPED}
        onChange={({ target }) => {
          setTyped(target.value === TYPED ? '' : null);
          if (target.value !== TYPED) chooseReading(key, target.value);
        }}
      >
        {!isListed && typed === null && <option value={value}>{value || 'Choose…'}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {key === 'form' ? capital(option.label) : option.label}
          </option>
        ))}
        {key === 'no-edge' && <option value={TYPED}>Another value…</option>}
      </select>
      {typed !== null && (
        <input
          className="field read-as-typed"
          aria-label="The value that means no edge"
          required
          autoComplete="off"
          autoCapitalize="off"
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            if (target.value.trim()) chooseReading(key, target.value.trim());
          }}
        />
      )}
    </div>
  );
}
