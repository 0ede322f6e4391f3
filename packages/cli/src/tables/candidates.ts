import { outlineOf, type Outline } from '@mocksmith/core/adapter'
import { subjectOf, type Project } from '../project/project'
import { isSource, schemaOf, type Source } from '../project/source'
import { readName, type Name } from './names'

/** An exported schema or factory of objects. */
export interface Candidate {
  readonly export: string
  /** The name that its table's name is made from. */
  readonly subject: string
  readonly name: Name
  readonly source: Source
  readonly outline: Outline
}

/** A table that a file's exports imply. */
export interface FoundTable {
  readonly candidate: Candidate
  readonly key: readonly string[]
  /** The other schemas of the same thing. */
  readonly variants: Candidate[]
}

export function candidatesIn(project: Project): Candidate[] {
  const all = [...project.exports].flatMap(([name, source]) => {
    if (!isSource(source)) return []
    const outline = outlineOf(schemaOf(source))
    const isObject = outline.types.size === 1 && outline.types.has('object')
    const subject = subjectOf(project, name)
    return isObject ? { export: name, subject, name: readName(subject), source, outline } : []
  })
  const named = all.filter(
    (each) =>
      each.export !== 'default' || all.every((other) => other === each || other.source !== each.source),
  )
  // Beside schemas, an object of schemas is more likely a set of shared fields than a set of tables.
  const direct = named.filter((each) => !each.export.includes('.'))
  return direct.some(({ outline }) => alwaysHas(outline, 'id')) ? direct : named
}

export function alwaysHas({ branches }: Outline, field: string): boolean {
  return branches.every(({ fields }) => fields.has(field))
}
