import * as React from 'react'

let task: object | undefined

/**
 * A token that lasts until the code that is running now has returned to the event loop. React tells nobody
 * that it has thrown a render away, but by then it has committed that render, paused it or given it up.
 */
export function currentTask(): object {
  // Fake timers replace queueMicrotask, but not promises.
  if (!task) void Promise.resolve().then(() => (task = undefined))
  return (task ??= {})
}

/** The part of React's record of a component that we read. */
export interface Owner {
  /** Its first hook, which is a new object each time that React starts the component afresh. */
  readonly memoizedState?: unknown
}

/**
 * The component that is rendering, which a development build notes on each element. It only makes up for
 * what StrictMode and `act` do in development, so all else must work without it.
 */
export function renderingOwner(): Owner | undefined {
  return (React.createElement('i') as { _owner?: Owner | null })._owner ?? undefined
}

/**
 * Has React render again if `read` changes between this render and its commit. React checks that before it
 * commits a render that it has paused, and then repeats the whole of it without a pause.
 */
export function useRenderAgainOn(read: () => number, readOnServer = read): void {
  React.useSyncExternalStore(subscribeToNothing, read, readOnServer)
}

const subscribeToNothing = (): (() => void) => () => {}
