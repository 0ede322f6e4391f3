import { memoized } from '@mocksmith/core/adapter'
import { thingAt } from './collections'
import { fieldNamed, hasFields, holdsScalar } from './fields'
import type { Link } from './links'
import type { Resource } from './resource'
import type { Step } from './tree'
import { camelCase, isIdWord, noun, phrase } from './words'

/** A parameter of a path above some rows, and how those rows say which value of it is theirs. */
export interface Owner {
  readonly step: Step
  /** The table whose row it names, if there is one. */
  readonly to: Resource | undefined
  /** The row's field for it. Where the record has none, the row holds it all the same, and no answer shows it. */
  readonly field: string
  readonly isHidden: boolean
  /** Set where that field is a link. */
  readonly link: Link | undefined
}

export const ownerAt = memoized((resource: Resource) =>
  memoized((step: Step): Owner => {
    const { catalog, record, key, links } = resource
    const position = resource.home.step.parameters.indexOf(step)
    const to = position < 0 ? catalog.resourceOf(step) : resource.parentTables[position]
    const thing = noun(thingAt(step))
    const isBare = isIdWord(phrase(step.name)) || phrase(step.name) === phrase(to?.key.field ?? '')
    const own = camelCase(...(isBare ? [thing, step.name] : [step.name]))
    const candidates = links.filter((link) => link.to === to && link.path.length === 1)
    const link =
      candidates.find(({ role }) => role === thing) ?? (to === resource ? undefined : candidates[0])
    const names = [own, ...(to ? [thing + to.key.field] : [])]
    const declared = names
      .flatMap((name) => fieldNamed(record, name) ?? [])
      .find((field) => {
        const outline = record.fields.get(field)
        return field !== key.field && outline && (holdsScalar(outline) || hasFields(outline))
      })
    const field = declared ?? link?.path[0]
    if (field !== undefined) {
      // A parameter with no table of its own, such as a repository's owner, may still name a row of one.
      const held = (to ? candidates : links).find(({ path }) => path.length === 1 && path[0] === field)
      return { step, to: to ?? held?.to, field, isHidden: false, link: held }
    }
    const isTaken = record.fields.has(own) || own === key.field
    return { step, to, field: isTaken ? camelCase('parent', own) : own, isHidden: true, link: undefined }
  }),
)
