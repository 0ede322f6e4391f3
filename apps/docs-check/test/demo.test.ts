import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { REPOSITORY } from '../src/pages'

const demo = () =>
  execFileSync(process.execPath, ['packages/core/examples/orders.mjs'], { cwd: REPOSITORY, encoding: 'utf8' })

test('the demo prints one order for each status, the same on each run', () => {
  const printed = demo()
  const statuses = [...printed.matchAll(/status: '(\w+)'/g)].map(([, status]) => status)
  expect(statuses).toEqual(['pending', 'paid', 'shipped', 'delivered', 'cancelled'])
  expect(demo()).toBe(printed)
})
