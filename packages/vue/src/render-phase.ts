import { getCurrentInstance, hasInjectionContext, inject, ssrContextKey } from 'vue'

/** Whether a server is rendering the current component or app. */
export function isOnServer(): boolean {
  return hasInjectionContext() && inject(ssrContextKey, null) !== null
}

/** Whether the current component is taking over a server's HTML, and so has an element before it is mounted. */
export function isHydrating(): boolean {
  const component = getCurrentInstance()
  return component !== null && !component.isMounted && Boolean(component.vnode.el?.parentNode)
}
