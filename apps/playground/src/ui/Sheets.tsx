import { MockProvider, useMock } from '@mocksmith/react'
import type { ReactElement, ReactNode } from 'react'
import { PRESETS, type Preset } from '../presets'
import { BLANK, SHARED, type Workspace } from '../workspace/use-workspace'

export function Sheets({ workspace }: { workspace: Workspace }): ReactElement {
  const button = (name: string, caption: ReactNode): ReactElement => (
    <button key={name} aria-pressed={name === workspace.sheet} onClick={() => workspace.open(name)}>
      <strong>{name}</strong>
      <small>{caption}</small>
    </button>
  )
  return (
    <nav className="presets" aria-label="Presets">
      {workspace.hasShared && button(SHARED, 'Sent to you')}
      {button(BLANK, 'Paste your own')}
      <MockProvider seed={workspace.settings.seed}>
        {PRESETS.map((preset) => button(preset.name, <Sample preset={preset} />))}
      </MockProvider>
    </nav>
  )
}

/** Presets are our own code, so they need no worker. */
function Sample({ preset }: { preset: Preset }): ReactNode {
  return preset.sample(useMock(preset.schema))
}
