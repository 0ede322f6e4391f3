import { afterAll, describe, expect, test } from 'vitest'
import { examplesIn } from '../src/examples'
import { brokenLinks, linksIn } from '../src/links'
import { readManual, readPage } from '../src/pages'
import { withPrintedOutput } from '../src/printed-output'
import { Sandbox } from '../src/sandbox'
import { typeErrors } from '../src/type-errors'

const pages = readManual()
const sandbox = new Sandbox(pages.flatMap(examplesIn))
afterAll(() => sandbox.remove())

test('every snippet compiles', async () => {
  expect(await typeErrors(sandbox)).toBe('')
})

test('the README links to every page of docs/', () => {
  const docs = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'))
  expect(linksIn(readPage('README.md'))).toEqual(expect.arrayContaining(docs))
})

describe.each(pages)('$path', (page) => {
  test('shows what its snippets print', async () => {
    const advice = 'If the change is meant: npx pnpm --dir apps/docs-check run rewrite'
    expect(page.text, advice).toBe(await withPrintedOutput(sandbox, page))
  })

  test('has no broken link', () => {
    expect(brokenLinks(page)).toEqual([])
  })
})
