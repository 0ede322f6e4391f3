import { useState, type ReactElement } from 'react'
import type { Case } from '../engine/job'
import { JsonView } from './JsonView'

export function CaseList({ cases }: { cases: readonly Case[] }): ReactElement {
  return (
    <>
      {cases.map((each) => (
        <CaseItem key={each.name} {...each} />
      ))}
    </>
  )
}

function CaseItem({ name, message, value }: Case): ReactElement {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <code>{name}</code>
        {message && <small>{message}</small>}
      </summary>
      {isOpen && <JsonView value={value} />}
    </details>
  )
}
