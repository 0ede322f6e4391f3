type Callable = (...args: unknown[]) => unknown

const targets = new WeakMap<object, { current: Callable }>()

/**
 * The function to put at `key` of a mock. One that is written inline is new on each render, and may close over
 * new props. So it gets a stand-in, which keeps its identity and calls the latest.
 */
export function keepFunction(before: unknown, after: Callable, key: PropertyKey | undefined): unknown {
  const target = typeof before === 'function' ? targets.get(before) : undefined
  const isRewritten = typeof before === 'function' && String(target?.current ?? before) === String(after)
  if (target && isRewritten) {
    target.current = after
    return before
  }
  // An inline function is named after its key, and Zod's wrappers have no name. Others are likely to last.
  return isRewritten || after.name === '' || after.name === key ? standInFor(after) : after
}

function standInFor(first: Callable): Callable {
  const target = { current: first }
  const standIn = new Proxy(first, { apply: (_, self, args) => Reflect.apply(target.current, self, args) })
  targets.set(standIn, target)
  return standIn
}
