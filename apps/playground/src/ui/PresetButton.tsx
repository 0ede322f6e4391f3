import { useMock } from '@mocksmith/react'
import type { ReactElement } from 'react'
import type { Preset } from '../presets'

interface Props {
  readonly preset: Preset
  readonly isChosen: boolean
  readonly onChoose: (preset: Preset) => void
}

/** A preset's name over a live sample of it. Presets are our own code, so they need no worker. */
export function PresetButton({ preset, isChosen, onChoose }: Props): ReactElement {
  const mock = useMock(preset.schema)
  return (
    <button aria-pressed={isChosen} onClick={() => onChoose(preset)}>
      <strong>{preset.name}</strong>
      <small>e.g. {preset.sample(mock)}</small>
    </button>
  )
}
