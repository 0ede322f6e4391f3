/**
 * The name that seeds each test and group below `entries`, which are in the order of the file: its full
 * title, with a count from the second use of that title on. Skipped tests count, so a filter changes no name.
 */
export function uniqueNames<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  childrenOf: (entry: Entry) => readonly Entry[] | undefined,
): Map<Entry, string> {
  const names = new Map<Entry, string>()
  const uses = new Map<string, number>()
  const add = (entry: Entry, title: string): void => {
    const children = childrenOf(entry)
    const key = `${children ? 'group' : 'test'} ${title}`
    const count = (uses.get(key) ?? 0) + 1
    uses.set(key, count)
    names.set(entry, count === 1 ? title : `${title}\0${count}`)
    for (const child of children ?? []) add(child, `${title} ${child.name}`)
  }
  for (const entry of entries) add(entry, entry.name)
  return names
}
