import type { KeyboardEvent, ReactElement } from 'react'
import type { Tab } from '../engine/job'

const TABS: readonly (readonly [Tab, string])[] = [
  ['mock', 'Mock'],
  ['cases', 'Named cases'],
  ['invalid', 'Invalid cases'],
]

export function Tabs({ value, onChange }: { value: Tab; onChange: (tab: Tab) => void }): ReactElement {
  const move = (event: KeyboardEvent): void => {
    const at = TABS.findIndex(([tab]) => tab === value)
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key]
    const [tab] = (to !== undefined && TABS.at(to)) || []
    if (!tab) return
    event.preventDefault()
    onChange(tab)
    document.getElementById(`tab-${tab}`)?.focus()
  }
  return (
    <div className="tabs" role="tablist" aria-label="Result" onKeyDown={move}>
      {TABS.map(([tab, label]) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-controls="result"
          aria-selected={tab === value}
          tabIndex={tab === value ? 0 : -1}
          onClick={() => onChange(tab)}
        >
          {label}
        </button>
      ))}
    </div>
  )
}
