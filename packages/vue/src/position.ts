import { untilResetSeed } from '@mocksmith/core/adapter'
import { getCurrentInstance, hasInjectionContext, inject, onScopeDispose, useId } from 'vue'
import type { App, ComponentInternalInstance, InjectionKey } from 'vue'
import { isHydrating, isOnServer } from './render-phase'

/** All the components that have the same types and keys on their way from the root. */
interface Place {
  readonly children: WeakMap<object, Map<unknown, Place>>
  /** The ids that calls here have had. They outlive a component, so that the next one gets the same data. */
  readonly ids: { readonly id: string; isHeld: boolean }[]
}

interface Counter {
  readonly prefix: string
  calls: number
}

const APP_COUNTER: InjectionKey<Counter> = Symbol.for('mocksmith.vue.calls')
const globalCounter = /* @__PURE__ */ untilResetSeed((prefix): Counter => ({ prefix, calls: 0 }))
const places = new WeakMap<ComponentInternalInstance, Place>()

/** Has `app` number the calls that its stores make outside any component, so that each new app starts alike. */
export function countCallsFor(app: App): void {
  app.provide(APP_COUNTER, { prefix: '', calls: 0 })
}

/** The id that tells this call from its siblings. Unless the app `hasSeed`, it varies with `resetSeed`. */
export function usePosition(hasSeed: boolean): string {
  const component = getCurrentInstance()
  if (!component) {
    const counter = (hasInjectionContext() ? inject(APP_COUNTER, null) : null) ?? globalCounter()
    return `${counter.prefix}outside-${counter.calls++}`
  }
  // Taken even if it goes unused, so that server and client count alike.
  const id = useId()
  if (isOnServer()) return id

  const { ids } = placeOf(component)
  let position = isHydrating() ? undefined : ids.find(({ isHeld }) => !isHeld)
  if (!position)
    ids.push((position = { id: hasSeed || isHydrating() ? id : globalCounter().prefix + id, isHeld: true }))
  position.isHeld = true
  onScopeDispose(() => (position.isHeld = false), true)
  return position.id
}

function placeOf(component: ComponentInternalInstance): Place {
  const known = places.get(component)
  if (known) return known
  const siblings = component.parent && placeOf(component.parent).children
  const byKey = siblings?.get(component.type) ?? new Map<unknown, Place>()
  const place = byKey.get(component.vnode.key) ?? { children: new WeakMap(), ids: [] }
  siblings?.set(component.type, byKey.set(component.vnode.key, place))
  places.set(component, place)
  return place
}
