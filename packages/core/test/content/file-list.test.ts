import { JSDOM } from 'jsdom'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { mock } from '../../src'
import { majors } from '../support'

beforeAll(() => {
  const { window } = new JSDOM()
  for (const name of ['File', 'FileList']) vi.stubGlobal(name, window[name])
})
afterAll(() => vi.unstubAllGlobals())

describe.each(majors)('in jsdom, on $name', ({ z }) => {
  test('z.instanceof(FileList) gets a list that can be read in each usual way', () => {
    const scans = z.instanceof(FileList).refine((list) => list.item(0)?.type === 'application/pdf')
    const list = mock(z.object({ scans }), {}, { seed: 1 }).scans
    expect(list).toBeInstanceOf(FileList)
    expect(list[0]).toBeInstanceOf(File)
    expect([list.length, [...list], list.item(1)]).toEqual([1, [list[0]], null])
  })
})
