import type { ReactElement } from 'react'

/** Stands in for the result while a link's code has not been allowed to run. */
export function LinkGate({ onRun, onDismiss }: { onRun: () => void; onDismiss: () => void }): ReactElement {
  return (
    <section className="panel gate">
      <h2>This link holds code</h2>
      <p>
        Nothing has run yet. Read the schema and the overrides first: they run in your browser, and can make
        requests from it. Your own edits are kept, apart from those of an earlier shared link.
      </p>
      <div>
        <button className="primary" onClick={onRun}>
          Run this code
        </button>
        <button onClick={onDismiss}>Discard</button>
      </div>
    </section>
  )
}

export function BrokenLink({ onDismiss }: { onDismiss: () => void }): ReactElement {
  return (
    <section className="panel gate">
      <h2>This link cannot be read</h2>
      <p role="alert">It may have been cut short. Ask for the whole link again.</p>
      <div>
        <button onClick={onDismiss}>Go on without it</button>
      </div>
    </section>
  )
}
