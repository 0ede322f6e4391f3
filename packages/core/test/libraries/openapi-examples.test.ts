import { extendZodWithOpenApi, getOpenApiMetadata } from '@asteasolutions/zod-to-openapi'
import { extendZodWithOpenApi as extendZod3 } from 'zod-to-openapi7'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockMany } from '../../src'
import { majors } from '../support'

extendZodWithOpenApi(z4)
extendZod3(majors[1].z)

describe.each(majors)('.openapi() on $name', ({ z }) => {
  test('gives a field its example, through what is chained after it', () => {
    const Pet = z
      .object({
        name: z.string().openapi({ example: 'Rex' }),
        breed: z
          .string()
          .openapi({ examples: ['Collie'] })
          .min(2)
          .optional(),
        age: z.number().openapi({ example: 4 }).describe('In years'),
      })
      .openapi('Pet')
    expect(mock(Pet)).toEqual({ name: 'Rex', breed: 'Collie', age: 4 })
  })

  test('passes over an example that the schema rejects', () => {
    expect(mock(z.number().min(10).openapi({ example: 4 }))).toBeGreaterThanOrEqual(10)
  })

  test('leaves rows with ids of their own', () => {
    const rows = mockMany(z.object({ id: z.string().openapi({ example: 'cus_4821' }) }), 5)
    expect(new Set(rows.map(({ id }) => id)).size).toBe(5)
    for (const { id } of rows) expect(id).toMatch(/^cus_\d{4}$/)
  })

  test('says nothing of a schema that it was not called on', () => {
    const plain = z.string()
    expect(mock(plain.openapi({ example: 'Rex' }))).toBe('Rex')
    expect(mock(plain)).not.toBe('Rex')
  })
})

test('reading an entry leaves it as it was', () => {
  const Name = z4.string().openapi('Name', { example: 'Rex' })
  mock(Name)
  expect(getOpenApiMetadata(Name)).toEqual({ example: 'Rex' })
})
