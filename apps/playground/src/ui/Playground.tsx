import { MockProvider } from '@mocksmith/react'
import { useMemo, useState, type ReactElement } from 'react'
import type { Settings } from '../engine/job'
import { useJob } from '../engine/use-job'
import logo from '../logo.svg'
import { PRESETS, type Code, type Preset } from '../presets'
import { Controls } from './Controls'
import { Editor } from './Editor'
import { PresetButton } from './PresetButton'
import { ResultPanel } from './ResultPanel'

const FIRST_SETTINGS: Settings = {
  seed: '1',
  count: '1',
  locale: 'en',
  realistic: false,
  side: 'output',
  tab: 'mock',
}

export function Playground(): ReactElement {
  const [preset, setPreset] = useState<Preset>(PRESETS[0])
  // Each preset keeps its edits, so a look at another loses nothing.
  const [drafts, setDrafts] = useState<Record<string, Code | undefined>>({})
  const [settings, setSettings] = useState(FIRST_SETTINGS)
  const code = drafts[preset.name] ?? preset.code
  const state = useJob(useMemo(() => ({ ...settings, ...code }), [settings, code]))

  const change = (changes: Partial<Settings>): void => setSettings((current) => ({ ...current, ...changes }))
  const editor = (part: keyof Code, label: string, hint: string): ReactElement => (
    <Editor
      key={preset.name + part}
      part={part}
      label={label}
      hint={hint}
      value={code[part]}
      original={preset.code[part]}
      onChange={(text) => setDrafts({ ...drafts, [preset.name]: { ...code, [part]: text } })}
    />
  )

  return (
    <div className="page">
      <header className="masthead">
        <img src={logo} alt="" width="34" height="34" />
        <div>
          <h1>
            Mocksmith <span>playground</span>
          </h1>
          <p>Believable mock data from any Zod schema.</p>
        </div>
        <Controls settings={settings} onChange={change} />
      </header>
      <nav className="presets" aria-label="Presets">
        <MockProvider seed={settings.seed}>
          {PRESETS.map((each) => (
            <PresetButton key={each.name} preset={each} isChosen={each === preset} onChoose={setPreset} />
          ))}
        </MockProvider>
      </nav>
      <main>
        <div className="editors">
          {editor('schema', 'Schema', 'The last one is mocked')}
          {editor('overrides', 'Overrides', 'A deep partial of its input')}
        </div>
        <ResultPanel settings={settings} onChange={change} {...state} />
      </main>
    </div>
  )
}
