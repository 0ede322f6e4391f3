import type { Field, Group, Layout } from '../layout/layout'
import { valueAt, type Edit } from '../values/paths'
import type { RowRequest, Work } from './job'
import { serialKey } from './serial'

/** What a row's first draw is given: its key, and the fields whose default would repeat or come from the clock. */
export function firstEdits(work: Work, request: RowRequest): Edit[] {
  const { table, row, stage, options } = request
  const { groups, times } = table.layout
  const [key, kept] = [groups[0] as Group, stage?.kept]
  const serial = kept || options?.ignoresFactory ? undefined : serialKey(work, request)
  const edits: Edit[] = kept
    ? key.map(({ path }) => ({ path, value: valueAt(kept.input, path) }))
    : serial
      ? [serial]
      : []

  if (kept) edits.push(...childLists(work, request))

  const open: Field[] = []
  for (const field of kept ? [] : key)
    if (field.path !== serial?.path && (field.outline.optional || field.outline.nullable)) open.push(field)
  if (times.created?.outline.defaulted) open.push(times.created)
  if (times.updated?.outline.defaulted) open.push(times.updated)
  if (open.length === 0) return edits
  const sample = table.maker.sample(row.index, 0)
  const samples = open.map(({ path }) => ({ path, value: valueAt(sample, path) }))
  return [...edits, ...samples.filter(({ value }) => value !== undefined)]
}

/** Makes each array of the row's children as long as they are many, where its schema allows that. */
function childLists({ store }: Work, { table: { layout }, row }: RowRequest): Edit[] {
  return layout.references.flatMap(({ inverse, field, to }) => {
    const list =
      inverse && layout.outline.branches.length === 1 ? layout.outline.fields.get(field) : undefined
    if (!inverse || !list?.types.has('array') || list.positions.length > 0) return []
    const { size } = store.table(to).holdersOf(inverse, row)
    return [{ path: [field], value: new Array(Math.min(Math.max(size, list.minItems), list.maxItems)) }]
  })
}

const sketched = new WeakMap<Layout, string[]>()

/** The fields that must be drawn before a row's targets, copies and times can be decided. */
export function sketchedFields(layout: Layout): readonly string[] {
  let fields = sketched.get(layout)
  if (fields) return fields
  const { route, groups, times } = layout
  const copies = [...route.fields.values()].flatMap(({ reference }) => reference?.copies ?? [])
  const withReferences = groups.filter(
    (group, i) => i === 0 || group.some(({ path }) => route.fields.has(path[0] as string)),
  )
  const others = [...withReferences.flat(), times.first, times.updated].flatMap(
    (field) => field?.path.slice(0, 1) ?? [],
  )
  // A row that embeds itself fills the copy from its own fields.
  const embedsItself = layout.references.some(({ to, isEmbedded }) => isEmbedded && to === layout)
  if (embedsItself) others.push(...layout.outline.fields.keys())
  fields = [
    ...new Set([...route.fields.keys(), ...copies.map(({ field }) => field), ...(others as string[])]),
  ]
  sketched.set(layout, fields)
  return fields
}
