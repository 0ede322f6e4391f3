type Constructor = new (...args: unknown[]) => object

/** An instance of a built-in class, or `undefined`. Hosts differ in what they offer, so it is looked up when needed. */
export function create(className: string, ...args: unknown[]): object | undefined {
  const Class = (globalThis as Record<string, unknown>)[className] as Constructor | undefined
  return Class && new Class(...args)
}
