import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject } from './project'

const project = createProject()
afterAll(project.remove)

describe.each([
  ['jest', ['--randomize', '--seed=3']],
  ['vitest', ['--sequence.shuffle', '--sequence.seed=3']],
])('tests and groups with one title, under %s', (runner, shuffled) => {
  async function dataOf(args, env) {
    const { records, failures } = await project[runner](['same-titles.test', ...args], { env })
    expect(failures).toEqual([])
    return records
  }

  let whole
  beforeAll(async () => {
    whole = await dataOf([])
  })

  test('each get data of their own', () => {
    expect(new Set(Object.values(whole)).size).toBe(9)
  })

  test('keep it in any order, and alone', async () => {
    expect(await dataOf(shuffled)).toEqual(whole)
    expect(await dataOf([], { ONLY: '1' })).toEqual({ 'second twin': whole['second twin'] })
  })
})
