import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject } from './project'

const project = createProject()
const elsewhere = createProject()
afterAll(() => [project, elsewhere].forEach((each) => each.remove()))

describe.each([
  ['jest', ['--randomize', '--seed=3']],
  ['vitest', ['--sequence.shuffle', '--sequence.seed=3']],
])('under %s', (runner, shuffled) => {
  async function dataOf(args, options, where = project) {
    const { records, failures } = await where[runner](args, options)
    expect(failures).toEqual([])
    return records
  }

  let whole
  beforeAll(async () => {
    whole = await dataOf(['data.test'])
  })

  test('no two places get the same data, not even equal names in different files', () => {
    expect(Object.keys(whole)).toEqual(expect.arrayContaining(['a: last', 'b: last', 'a: inner beforeAll']))
    expect(new Set(Object.values(whole)).size).toBe(Object.keys(whole).length)
  })

  test('a test gets the same data alone as in its suite, and so do its module and hooks', async () => {
    const alone = await dataOf(['a/data.test', '-t', 'last'])
    const places = ['module', 'beforeAll', 'outer beforeAll', 'inner beforeAll', 'beforeEach of last', 'last']
    expect(alone).toEqual(Object.fromEntries(places.map((place) => [`a: ${place}`, whole[`a: ${place}`]])))
  })

  test('order, checkout and working directory change nothing', async () => {
    expect(await dataOf(['data.test', ...shuffled], { cwd: 'b' }, elsewhere)).toEqual(whole)
  })

  test('MOCKSMITH_SEED changes everything, repeatably', async () => {
    const seeded = () => dataOf(['a/data.test'], { env: { MOCKSMITH_SEED: '7' } })
    const varied = await seeded()
    expect(Object.keys(varied)).toContain('a: module')
    expect(Object.keys(varied).filter((place) => varied[place] === whole[place])).toEqual([])
    expect(await seeded()).toEqual(varied)
  })
})
