import { planQuery } from '@mocksmith/core/adapter'
import type { MockQueryOptions, Output, Schema } from '@mocksmith/core'
import type { HookOptions, QueryPlan } from '@mocksmith/core/adapter'
import { computed, getCurrentInstance, getCurrentScope, ref, shallowRef, watch, watchPostEffect } from 'vue'
import type { Ref } from 'vue'
import { useMockRef } from './mock-ref'
import { useSharedOptions } from './plugin'
import { readOptions, readOverrides } from './read-arguments'
import { isHydrating, isOnServer } from './render-phase'
import type { ReactiveOptions, ReactiveOverrides, ReactiveSource } from './types'

/** What {@link useMockQuery} returns. */
export interface MockQuery<Data> {
  /** The result of the last load, if it succeeded. It stays while the next one is under way. Writable. */
  readonly data: Ref<Data | undefined>
  /** Why the last load failed. `undefined` while the next one is under way. */
  readonly error: Readonly<Ref<Error | undefined>>
  readonly isLoading: Readonly<Ref<boolean>>
  /** Loads the next variation of the data, in place of any load under way. */
  readonly refetch: () => void
}

/**
 * As `useMock`, in the shape of a request: it loads for `delay` milliseconds, then gives data or `error`.
 * It loads again when the option `key` changes.
 *
 * @example
 * const { data, error, isLoading, refetch } = useMockQuery(z.array(Order), list(10), { delay: 400 })
 * @throws MockError as `useMock` does: a wrong override is a bug, not a failed request.
 */
export function useMockQuery<S extends Schema>(
  source: ReactiveSource<S>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: ReactiveOptions<MockQueryOptions & HookOptions>,
): MockQuery<Output<S>> {
  const shared = useSharedOptions()
  const plan = (): QueryPlan => planQuery(shared(), readOptions(options))
  const requested = shallowRef({ key: plan().key, variation: 0 })
  const loaded = shallowRef(requested.value)
  const hasData = ref(false)
  const isLoading = ref(true)
  const error = shallowRef<Error>()
  const mock = useMockRef(source, () => {
    // The data is that of the last load, which may have had another key.
    const { key, variation } = loaded.value
    const now = plan()
    const args = [readOverrides(overrides), key === now.key ? now.options : { ...now.options, key }]
    return { many: false, args, variation }
  })

  const mayLoad = ref(false)
  whenLoadsMayStart(() => (mayLoad.value = true))

  const startLoad = (): void => {
    error.value = undefined
    isLoading.value = true
  }
  const finishLoad = (): void => {
    error.value = plan().error
    loaded.value = requested.value
    hasData.value = !error.value
    isLoading.value = false
  }
  watch(
    () => plan().key,
    (key) => (requested.value = { key, variation: 0 }),
    { flush: 'sync' },
  )
  watch([() => requested.value, () => plan().outcome], startLoad, { flush: 'sync' })
  watch(
    [
      () => (mayLoad.value && isLoading.value ? plan().delay : Infinity),
      () => requested.value,
      () => plan().outcome,
    ],
    ([delay], _, onCleanup) => {
      if (delay === Infinity) return
      const timer = setTimeout(finishLoad, delay)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true, flush: 'sync' },
  )

  const data = computed({
    get: () => (hasData.value ? (mock.value as Output<S>) : undefined),
    set(value) {
      mock.value = value
      hasData.value = true
    },
  })
  const refetch = (): void => {
    requested.value = { ...requested.value, variation: requested.value.variation + 1 }
  }
  return { data, error, isLoading, refetch }
}

/**
 * A server starts no timer, and hydration must find the query loading. A component's own query waits until
 * it is mounted. A store's cannot, since the component that first uses it may be mounted already, or never be.
 */
function whenLoadsMayStart(start: () => void): void {
  if (isOnServer()) return
  const component = getCurrentInstance()
  const isOwn = component && !component.isMounted && getCurrentScope() === Reflect.get(component, 'scope')
  // Unlike onMounted, this also works during a render or a hook, and belongs to the current scope.
  if (isOwn || isHydrating()) watchPostEffect(start)
  else start()
}
