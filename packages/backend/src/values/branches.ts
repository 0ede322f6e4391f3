import { getOwn, isPlain, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from './paths'

/**
 * The branch of a union that a stored object is in after a patch. A discriminator decides, whether it is the
 * patch's or the stored one. Only among the branches that it leaves do the patch's other keys have a say.
 */
export function branchAfter(outline: Outline, stored: unknown, patch: Plain): Outline {
  if (outline.branches.length < 2) return outline
  const whole = isPlain(stored) ? { ...stored, ...patch } : patch
  let branch = outline
  for (const key of outline.discriminators.length > 0 ? outline.discriminators : tagsOf(outline, patch)) {
    const tag = getOwn(whole, key)
    const implied = branch.branches.filter(({ fields }) => fields.get(key)?.optional)
    if (tag !== undefined) branch = branch.branchFor({ [key]: tag })
    else if (isPlain(stored) && implied.length === 1) branch = implied[0] as Outline
  }
  return branch.branchFor(patch).branchFor(whole)
}

/** For a union that names no discriminator: the keys that serve as one, starting with those in the patch. */
function tagsOf({ fields, branches }: Outline, patch: Plain): string[] {
  const sizesOf = (key: string): number[] =>
    branches.map((branch) => branch.fields.get(key)?.choices?.length ?? Infinity)
  const telling = [...fields.keys()].filter((key) =>
    sizesOf(key).some((size) => size < (fields.get(key)?.choices?.length ?? Infinity)),
  )
  const inAll = telling.filter((key) => branches.every((branch) => branch.fields.has(key)))
  const literals = inAll.filter((key) => Math.max(...sizesOf(key)) === 1)
  return (literals.length > 0 ? literals : inAll).sort(
    (a, b) => Number(Object.hasOwn(patch, b)) - Number(Object.hasOwn(patch, a)),
  )
}
