import { expect, onTestFinished, test } from 'vitest'
import { examplesIn } from '../src/examples'
import { readPage } from '../src/pages'
import { fileOf, Sandbox } from '../src/sandbox'

test('the fetch of the Storybook recipe answers, and rejects as a real one does', async () => {
  const examples = examplesIn(readPage('docs/backend.md'))
  const recipe = examples.find(({ snippets }) => snippets[0]?.text.includes('satisfies Preview'))
  if (!recipe) throw new Error('docs/backend.md has no Storybook recipe.')
  const sandbox = new Sandbox(examples)
  onTestFinished(() => sandbox.remove())
  const story = `
    import preview from './${fileOf(recipe)}'
    import { api } from './mocks/api'
    preview.beforeEach()
    api.fail('GET /orders', { network: true })
    const outcome = (path, init) => fetch('http://localhost/api' + path, init).then((r) => r.status, (error) => error.name)
    console.log(await outcome('/users'), await outcome('/users', { signal: AbortSignal.abort() }), await outcome('/orders'))`
  const { stdout, stderr } = await sandbox.node('--import', 'tsx', '--input-type=module', '--eval', story)
  expect(stdout + stderr).toContain('200 AbortError TypeError')
})
