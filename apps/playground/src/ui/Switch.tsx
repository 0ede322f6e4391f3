import type { ReactElement } from 'react'

interface Props<Value extends string> {
  readonly label: string
  readonly choices: Record<Value, string>
  readonly value: Value
  readonly disabled?: boolean
  readonly onChange: (value: Value) => void
}

/** Radio buttons that look like one control. */
export function Switch<Value extends string>({
  label,
  choices,
  value,
  disabled,
  onChange,
}: Props<Value>): ReactElement {
  return (
    <fieldset className="switch" aria-label={label} disabled={disabled}>
      {(Object.keys(choices) as Value[]).map((choice) => (
        <label key={choice}>
          <input type="radio" name={label} checked={choice === value} onChange={() => onChange(choice)} />
          {choices[choice]}
        </label>
      ))}
    </fieldset>
  )
}
