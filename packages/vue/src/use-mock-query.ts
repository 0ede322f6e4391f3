import { planQuery } from '@mocksmith/core/adapter'
import type { MockQueryOptions, MockSource, Output, Schema } from '@mocksmith/core'
import type { QueryPlan } from '@mocksmith/core/adapter'
import { computed, getCurrentInstance, onMounted, ref, shallowRef, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useMockRef } from './mock-ref'
import { useSharedOptions } from './plugin'
import { readOptions, readOverrides } from './read-arguments'
import type { ReactiveOverrides } from './types'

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
 *
 * @example
 * const { data, error, isLoading, refetch } = useMockQuery(z.array(Order), list(10), { delay: 400 })
 * @throws MockError as `useMock` does: a wrong override is a bug, not a failed request.
 */
export function useMockQuery<S extends Schema>(
  source: MaybeRefOrGetter<MockSource<S>>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: MaybeRefOrGetter<MockQueryOptions | undefined>,
): MockQuery<Output<S>> {
  const shared = useSharedOptions()
  const plan = (): QueryPlan => planQuery(shared(), readOptions(options))
  const requested = ref(0)
  const loaded = ref(0)
  const hasData = ref(false)
  const isLoading = ref(true)
  const error = shallowRef<Error>()
  const mock = useMockRef(source, () => ({
    many: false,
    args: [readOverrides(overrides), plan().options],
    variation: loaded.value,
  }))

  // A component loads once it is mounted, so a server starts no timer and hydration finds it loading.
  const mayLoad = ref(!getCurrentInstance())
  if (!mayLoad.value) onMounted(() => (mayLoad.value = true))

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
  watch([requested, () => plan().outcome], startLoad, { flush: 'sync' })
  watch(
    [() => (mayLoad.value && isLoading.value ? plan().delay : Infinity), requested, () => plan().outcome],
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
  return { data, error, isLoading, refetch: () => void requested.value++ }
}
