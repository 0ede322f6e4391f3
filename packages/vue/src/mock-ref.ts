import type { HookCall } from '@mocksmith/core/adapter'
import { customRef, onScopeDispose, ref, shallowRef, type Ref } from 'vue'
import { attempt, lazy } from './lazy'
import { MockRows } from './mock-rows'
import { useSharedOptions } from './plugin'
import { usePosition } from './position'
import { readSource } from './read-arguments'

/**
 * A writable, deeply reactive mock that follows its arguments. It catches up when it is read or written, so it
 * is never behind them, on a server either, and many changes in a row cost as much as one.
 */
export function useMockRef(
  source: unknown,
  read: () => Pick<HookCall, 'many' | 'args' | 'variation'>,
): Ref<unknown> {
  const shared = useSharedOptions()
  const id = usePosition(shared().some((options) => options?.seed !== undefined))
  const rows = new MockRows()
  let state = ref<unknown>()
  const current = lazy(() =>
    attempt(() => {
      const made = rows.update({ ...read(), source: readSource(source), id, shared: shared() })
      // A new ref, since a write to the old one during a read would trigger its readers again.
      if (made) state = ref(made.value)
      return {}
    }),
  )
  const stop = (): void => {
    current.stop()
    rows.stop()
  }

  const first = current.get()
  if ('error' in first) {
    stop()
    throw first.error
  }
  onScopeDispose(stop, true)

  // A value that is written over a failure stands until the arguments change again.
  const overwritten = shallowRef<object>()
  return customRef(() => ({
    get() {
      const result = current.get()
      if ('error' in result && overwritten.value !== result) throw result.error
      return state.value
    },
    set(value) {
      const result = current.get()
      state.value = value
      if ('error' in result) overwritten.value = result
    },
  }))
}
