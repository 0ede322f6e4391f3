import type { ReactElement } from 'react'
import { LOCALE_NAMES, MAX_COUNT, type Settings } from '../engine/job'

export interface SettingsProps {
  readonly settings: Settings
  readonly onChange: (changes: Partial<Settings>) => void
}

export function Controls({ settings, onChange }: SettingsProps): ReactElement {
  const nextSeed = String(/^\d{1,15}$/.test(settings.seed) ? Number(settings.seed) + 1 : 1)
  return (
    <div className="controls">
      <div className="joined">
        <label>
          Seed
          <input
            value={settings.seed}
            spellCheck={false}
            onChange={(event) => onChange({ seed: event.target.value })}
          />
        </label>
        <button aria-label="Next seed" onClick={() => onChange({ seed: nextSeed })}>
          Next
        </button>
      </div>
      <label>
        Count
        <input
          type="number"
          min={1}
          max={MAX_COUNT}
          value={settings.count}
          disabled={settings.tab !== 'mock'}
          onChange={(event) => onChange({ count: event.target.value })}
        />
      </label>
      <label title="Names and states decide which fields are filled, and how often each value is met">
        Realistic
        <input
          type="checkbox"
          role="switch"
          checked={settings.realistic}
          onChange={(event) => onChange({ realistic: event.target.checked })}
        />
      </label>
      <label>
        Locale
        <select
          value={settings.locale}
          onChange={(event) => onChange({ locale: event.target.value as Settings['locale'] })}
        >
          {Object.entries(LOCALE_NAMES).map(([code, name]) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </div>
  )
}
