import { beforeAll, expect, test } from 'vitest'
import { hostProject } from './host-project.mjs'

const project = hostProject('happy-dom', 'happy-dom', {
  adapters: ['backend'],
  packages: ['vitest@4', 'happy-dom@21'],
})
beforeAll(project.install)

test('the fake API takes writes under happy-dom', async () => {
  expect(await project.exec('vitest', 'run')).toMatch(/Tests +5 passed/)
})
