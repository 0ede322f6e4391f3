import { effectScope, shallowRef, triggerRef, watchSyncEffect } from 'vue'

/** A value that is computed when it is read, and only if something that it depends on has changed. */
export interface Lazy<Value> {
  get(): Value
  /** Ends the tracking. The value then stays as it is. */
  stop(): void
}

/** Like `computed`, except that it can be stopped, and that it also keeps its value on a server. */
export function lazy<Value>(compute: () => Value): Lazy<Value> {
  const readers = shallowRef()
  let result: { readonly value: Value } | undefined
  let scope = effectScope(true)
  let isStopped = false

  function refresh(): void {
    scope = effectScope(true)
    scope.run(() =>
      watchSyncEffect(() => {
        if (!result) return void (result = { value: compute() })
        // The second run means a change.
        scope.stop()
        result = undefined
        triggerRef(readers)
      }),
    )
    if (isStopped) scope.stop()
  }

  return {
    get() {
      void readers.value
      if (!result) refresh()
      return (result as { readonly value: Value }).value
    },
    stop() {
      isStopped = true
      scope.stop()
    },
  }
}

/** The result of `run`, or what it threw. What `lazy` computes must not throw, or Vue would handle the error. */
export function attempt<Result>(run: () => Result): Result | { readonly error: unknown } {
  try {
    return run()
  } catch (error) {
    return { error }
  }
}
