import { stripVTControlCharacters } from 'node:util'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { jsonSchema, mock } from '@mocksmith/core'
import * as matchers from '../src/matchers'

expect.extend(matchers)

const sku = { type: 'string', minLength: 3 }

describe.each(
  Object.entries({
    Valibot: v.object({ items: v.array(v.strictObject({ sku: v.pipe(v.string(), v.minLength(3)) })) }),
    ArkType: type({ items: type({ '+': 'reject', sku: 'string >= 3' }).array() }),
    'JSON Schema': jsonSchema({
      required: ['items'],
      properties: {
        items: { items: { required: ['sku'], properties: { sku }, additionalProperties: false } },
      },
    }),
  }),
)('%s', (_, Order) => {
  test('the matchers pass what the schema does', () => {
    const order = mock(Order, { items: [{ sku: 'ABC' }] })
    expect(order).toMatchSchema(Order)
    expect({ order }).toEqual({ order: expect.toMatchMock(Order, { items: [{ sku: 'ABC' }] }) })
    expect({ items: [{ sku: 'A' }] }).toFailSchema(Order, 'items[0].sku')
    expect({ items: [{ sku: 'ABC', extra: 1 }] }).toFailSchema(Order, 'items[0].extra')
  })

  test('a failure names the path', () => {
    const messageOf = (assertion) => {
      try {
        return assertion()
      } catch (error) {
        return stripVTControlCharacters(error.message)
      }
    }
    expect(messageOf(() => expect({ items: [{ sku: 'A' }] }).toMatchSchema(Order))).toContain('items[0].sku')
  })
})
