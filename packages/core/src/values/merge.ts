import { copy } from './copy'
import { getOwn, isPlain, keysOf, setOwn } from './plain'

/** A copy of `partial`, with what it leaves out taken from `whole`. An array sets the length. */
export function mergeOver(whole: unknown, partial: unknown): unknown {
  if (Array.isArray(partial) && Array.isArray(whole))
    return partial.map((item, i) => mergeOver(whole[i], item))
  if (!isPlain(partial) || !isPlain(whole)) return copy(partial)
  const merged = { ...whole }
  for (const key of keysOf(partial)) setOwn(merged, key, mergeOver(getOwn(whole, key), partial[key]))
  return merged
}
