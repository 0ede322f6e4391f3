import { learn } from '@mocksmith/core'
import { laidOutDate } from '@mocksmith/core/adapter'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { mockDb } from '../src'

const text = z.string()
const User = z.object({ id: text, name: text, createdAt: text })
const Order = z.object({ id: text, userId: text, createdAt: text, updatedAt: text })

function dbWithDatesLike(date) {
  const user = { id: 'usr_7Hq2LmZ0pXw4Rt', name: 'Velmora Drusk', createdAt: date }
  const order = { id: 'ord_9sKdPw2LmXq0Za', userId: user.id, createdAt: date, updatedAt: date }
  const schemas = {
    ...learn(User, [user], { name: 'users' }).schemas,
    ...learn(Order, [order], { name: 'orders' }).schemas,
  }
  return mockDb({ users: User, orders: { schema: Order, count: 40 } }, { profile: { version: 1, schemas } })
}

test.each([
  [
    '25.03.2024 10:11',
    /^\d\d\.\d\d\.\d{4} \d\d:\d\d$/,
    (date) => Date.parse(date.replace(/(..)\.(..)\.(....) (.*)/, '$3-$2-$1T$4Z')),
  ],
  ['Tue, 05 Mar 2024 10:11:12 GMT', /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/, Date.parse],
  ['2024-03-05 10:11:12 UTC', /^[\d-]{10} [\d:]{8} UTC$/, Date.parse],
])('a db keeps its times in order, and stamps writes, in the layout of %s', (date, layout, read) => {
  const db = dbWithDatesLike(date)
  const updated = db.orders.update(db.orders.all()[0].id, {})
  for (const written of [updated.updatedAt, db.orders.create({}).createdAt]) {
    expect(written).toMatch(layout)
    expect(read(written)).toBeGreaterThanOrEqual(Date.UTC(2026, 0, 1))
  }
  for (const { id, userId, createdAt, updatedAt } of db.orders.all()) {
    expect(id).toMatch(/^ord_/)
    expect(read(createdAt)).toBeGreaterThanOrEqual(read(db.users.get(userId).createdAt))
    expect(read(updatedAt)).toBeGreaterThanOrEqual(read(createdAt))
  }
})

test.each([
  ['Mar 25, 2024 1:05 PM', '2024-03-25T13:05Z'],
  ['Tue Mar 05 10:11:12 -0130 2024', '2024-03-05T11:41:12Z'],
  ['December 5, 2024', '2024-12-05T00:00Z'],
  ['2024/03/05 10:11:12.5', '2024-03-05T10:11:12.500Z'],
  ['01/02/2024', undefined],
  ['25/02/2024', undefined],
  ['31.02.2024', undefined],
  ['25.25.2024', undefined],
  ['2024-03', undefined],
  ['20240305', undefined],
  ['Room 2024', undefined],
])('%s is read as %s', (date, iso) => {
  expect(laidOutDate(date)?.instant).toBe(iso && Date.parse(iso))
})
