import type { Factory, Schema } from '@mocksmith/core'
import { schemaIn } from '@mocksmith/core/adapter'

/** What rows can be made from. */
export type Source = Schema | Factory<Schema>

export const isSource = (value: unknown): value is Source => schemaIn(value) !== undefined

export const schemaOf = (source: Source): Schema => schemaIn(source) as Schema

export const isFactory = (source: Source): source is Factory<Schema> => schemaIn(source) !== source
