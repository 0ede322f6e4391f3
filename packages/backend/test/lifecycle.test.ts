import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { mockDb } from '../src'
import { errorOf, refused, shop } from './support'

const id = z.int()

describe('clear', () => {
  test('does what deleting each row does, as one write', () => {
    const [db, other] = [shop(), shop()]
    db.products.clear()
    for (const product of other.products.all()) other.products.delete(product.id)
    expect(db.$snapshot().tables).toEqual(other.$snapshot().tables)
    expect(db.$revision).toBe(1)
    expect(db.products.create().id).toBe(11)
  })

  test('is restricted by another table, but not by its own rows', () => {
    const db = mockDb({
      folders: { schema: z.object({ id, parentId: id.nullable() }), onDelete: 'restrict' },
      files: { schema: z.object({ id, folderId: id }), onDelete: 'restrict' },
    })
    expect(refused(db, () => db.folders.clear()).message).toMatch(
      /Cannot clear "folders". Row \d+ of "files"/,
    )
    db.files.clear()
    db.folders.clear()
    expect(db.folders.all()).toEqual([])
  })
})

describe('$fork', () => {
  test('starts from the present state, and shares no write', () => {
    const db = shop()
    db.users.delete(db.users.create().id)
    const before = db.$snapshot()
    const fork = db.$fork()
    expect(fork.$snapshot()).toEqual(before)
    fork.users.delete(1)
    fork.orders.create()
    expect(db.$snapshot()).toEqual(before)
    db.users.delete(1)
    db.orders.create()
    expect(db.$snapshot()).toEqual(fork.$snapshot())
  })

  test('resets to the generated rows, and leaves the original alone', () => {
    const db = shop()
    db.users.update(1, { name: 'Changed' })
    const fork = db.$fork()
    fork.$reset()
    expect(fork.$snapshot()).toEqual(shop().$snapshot())
    expect(db.users.get(1).name).toBe('Changed')
  })

  test('generates nothing', () => {
    let made = 0
    const db = mockDb({ users: z.object({ id, n: id }) }, { generators: [['n', () => ++made]] })
    const before = made
    expect(db.$fork().users.all()).toEqual(db.users.all())
    expect(made).toBe(before)
  })
})

describe('now', () => {
  const notes = z.object({ id, text: z.string(), createdAt: z.date(), updatedAt: z.date() })

  test('tells the time of each write, and changes no generated row', () => {
    let time = new Date('2031-05-06T07:08:09Z')
    const db = mockDb({ notes }, { now: () => time })
    expect(db.notes.all()).toEqual(mockDb({ notes }).notes.all())
    const note = db.notes.create()
    expect(note).toMatchObject({ createdAt: time, updatedAt: time })
    time = new Date('2031-06-01T00:00:00Z')
    db.$restore(db.$snapshot())
    expect(db.$fork().notes.update(note.id, {})).toMatchObject({ createdAt: note.createdAt, updatedAt: time })
  })

  test('must be a function that gives a time', () => {
    expect(errorOf(() => mockDb({ notes }, { now: 5 })).message).toContain('such as Date.now')
    const db = mockDb({ notes }, { now: () => 'noon' })
    expect(refused(db, () => db.notes.delete(1)).message).toContain('a Date or epoch milliseconds')
  })
})
