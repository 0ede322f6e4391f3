import { isSameHookCall, mockForHook, type HookCall } from '@mocksmith/core/adapter'
import { customRef, getCurrentInstance, ref, shallowRef, toRaw, toValue, useId, watch, type Ref } from 'vue'
import { useSharedOptions } from './plugin'

type Attempt = { readonly value: unknown } | { readonly error: unknown }

let callsOutsideComponents = 0

/** A writable, deeply reactive mock, made again whenever something that it was made from changes. */
export function useMockRef(
  source: unknown,
  read: () => Pick<HookCall, 'many' | 'args' | 'variation'>,
): Ref<unknown> {
  const id = getCurrentInstance() ? useId() : `outside-${callsOutsideComponents++}`
  const shared = useSharedOptions()
  const readCall = (): HookCall => ({ ...read(), source: toRaw(toValue(source)), id, shared: shared() })
  const call = shallowRef(readCall())
  const state = ref<unknown>()
  const failure = shallowRef<{ readonly error: unknown }>()

  const store = (result: Attempt): void => {
    if ('value' in result) state.value = result.value
    failure.value = 'error' in result ? result : undefined
  }
  // Synchronous, so that the mock is never behind its arguments, on a server either. It therefore sees them
  // halfway through a change, and so an error is thrown only if it still stands when the mock is read.
  const stop = watch(() => attempt(call.value), store, { immediate: true, flush: 'sync' })
  if (failure.value) {
    stop()
    throw failure.value.error
  }
  // A getter that runs again and says the same must not wipe the edits.
  const update = (next: HookCall): void => {
    if (!isSameHookCall(call.value, next)) call.value = next
  }
  watch(readCall, update, { flush: 'sync' })

  return customRef(() => ({
    get() {
      if (failure.value) throw failure.value.error
      return state.value
    },
    set: (value) => store({ value }),
  }))
}

function attempt(call: HookCall): Attempt {
  try {
    return { value: mockForHook(call) }
  } catch (error) {
    return { error }
  }
}
