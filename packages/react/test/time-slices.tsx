import { startTransition, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

/** Takes longer than React's time slice, so that a transition yields before the children. */
export function Slow({ children }) {
  for (const end = performance.now() + 10; performance.now() < end;);
  return children
}

/** A root that React's own scheduler drives. Inside `act`, React never yields. */
export function realRoot() {
  const wasAct = globalThis.IS_REACT_ACT_ENVIRONMENT
  globalThis.IS_REACT_ACT_ENVIRONMENT = false
  const container = document.createElement('div')
  const root = createRoot(container)
  onTestFinished(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    root.unmount()
    globalThis.IS_REACT_ACT_ENVIRONMENT = wasAct
  })
  return { container, root }
}

/** Renders `element` in a transition, after `before`. Resolves to what `read` finds as it commits. */
export function renderInSlices(element, read, before = null) {
  const { container, root } = realRoot()
  return new Promise((resolve) => {
    function Committed({ children }) {
      useLayoutEffect(() => void (children === element && resolve(read(container))))
      return children
    }
    flushSync(() => root.render(<Committed>{before}</Committed>))
    startTransition(() => root.render(<Committed>{element}</Committed>))
  })
}
