import { copy } from './copy'
import { getOwn, isPlain, keysOf, setOwn } from './plain'

/** A copy of `partial`, with what it leaves out taken from `whole`. An array sets the length, and further items follow the last. */
export function mergeOver(whole: unknown, partial: unknown): unknown {
  if (Array.isArray(partial) && Array.isArray(whole))
    return partial.map((item, i) => mergeOver(i < whole.length ? whole[i] : copy(whole.at(-1)), item))
  if (!isPlain(partial) || !isPlain(whole)) return copy(partial)
  const merged = { ...whole }
  for (const key of keysOf(partial)) setOwn(merged, key, mergeOver(getOwn(whole, key), partial[key]))
  return merged
}
