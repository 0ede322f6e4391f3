import type { MockOptions } from '@mocksmith/core'
import { createRowMaker, show, type RowMaker } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../errors'
import type { Layout } from '../layout/layout'
import { inBatches } from '../layout/order'
import { expectRoomFor } from '../layout/read-tables'
import { buildBatch, generatedRows } from '../rows/build'
import { Store } from '../store/store'
import type { Row } from '../store/table'
import type { DbOptions } from '../types/db'
import type { TableInfo } from '../types/table-info'
import type { Keeper, KeptTable } from './keeper'
import { clockOf, DB_DEFAULTS } from './options'
import { restored } from './restore'
import { readSaved } from './snapshot'
import { planClear, planCreate, planDelete, planUpdate } from './writes'

/** The keeper of `mockDb`'s tables, which are all built at once and refer to each other. */
export function relatedTables(layouts: readonly Layout[], { now, ...options }: DbOptions): Keeper {
  const batches = inBatches(layouts)
  const tables = new Map(layouts.map((layout) => [layout.name, keptTable(layout)]))
  const names = (): string[] => [...tables.keys()]
  const makerOf = ({ source, name }: Layout): RowMaker =>
    attempting(
      () => `build the table "${name}"`,
      () => createRowMaker(source, name, DB_DEFAULTS, options),
    )
  return {
    isLazy: false,
    layouts,
    names,
    table: (name) => tables.get(name),
    build() {
      const makers = new Map(layouts.map((layout) => [layout, makerOf(layout)]))
      if (options.strict) expectGeneratorsInUse(options, [...makers.values()])
      // A factory may have a `refDate` of its own, and no write comes before a generated row.
      const refDate = Math.max(...[...makers.values()].map((maker) => maker.refDate))
      const store = new Store(makers, makers.size > 0 ? refDate : 0, clockOf(now))
      for (const batch of batches) buildBatch(store, batch, (table) => generatedRows(store, table))
      return store
    },
    restored(store, data) {
      const saved = readSaved(data, { names, tableFor: (name) => (tables.has(name) ? name : undefined) })
      expectRoomFor(
        layouts.reduce((sum, { name, count }) => sum + (saved.tables.get(name)?.rows.length ?? count), 0),
      )
      return restored(store, batches, saved)
    },
    describe: (store) => batches.flat().map((layout) => infoOf(store, layout)),
    with: (others) => relatedTables(layouts, others),
  }
}

function expectGeneratorsInUse({ generators = [] }: MockOptions, makers: readonly RowMaker[]): void {
  const idle = generators.findIndex(([match]) => !makers.some((maker) => maker.canApply(match)))
  if (idle < 0) return
  const match = generators[idle]?.[0]
  const what = typeof match === 'string' || match instanceof RegExp ? ` (${show(match)})` : ''
  throw badOption(
    `The option "generators[${idle}]"${what} matches nothing in the db's tables, which "strict" does not allow. ` +
      `Name a field as in 'email' or 'users.email', or take it out.`,
  )
}

function keptTable(layout: Layout): KeptTable {
  const { name, key, outline } = layout
  const find = (store: Store, text: string): Row | undefined => store.table(layout).find(text, 'output')
  return {
    ...{ name, key, outline },
    contents: (store) => store.table(layout).rows.map(({ content }) => content),
    find: (store, text) => find(store, text)?.content,
    create: (store, overrides) => planCreate(store, store.table(layout), overrides),
    update: (store, text, patch) => planUpdate(store, store.table(layout), find(store, text) as Row, patch),
    delete: (store, text) => planDelete(store, store.table(layout), find(store, text) as Row),
    clear: (store) => planClear(store, store.table(layout)),
  }
}

function infoOf(store: Store, layout: Layout): Omit<TableInfo, 'rows'> {
  return {
    name: layout.name,
    schema: layout.schema,
    key: [...layout.key],
    unique: layout.groups.slice(1).map((group) => group.map(({ path }) => path.join('.'))),
    references: layout.references.map(({ path, to, isList, isEmbedded, isOptional, isLoose }) => ({
      ...{ path, table: to.name, list: isList, embedded: isEmbedded, optional: isOptional },
      ...(isLoose && { loose: true }),
    })),
    unmatched: [...layout.unmatched],
    count: store.table(layout).rows.length,
  }
}
