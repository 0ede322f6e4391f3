import { beforeAll, expect, test } from 'vitest'
import { hostProject } from './host-project.mjs'

const project = hostProject('jest', 'jest-29', {
  type: 'commonjs',
  adapters: ['jest', 'react', 'vue'],
  packages: [
    ...['jest@29', 'jest-environment-jsdom@29', '@types/jest@29', 'ts-jest@29', 'typescript@5.9'],
    ...['react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19', 'vue@3.5'],
    ...['@testing-library/react@16', '@testing-library/dom@10'],
    ...['@faker-js/faker@9', 'faker8@npm:@faker-js/faker@8'],
  ],
})
beforeAll(project.install)

test('under Jest 29 and ts-jest, snapshots of hooks hold alone and in any order', async () => {
  const jest = (...args) => project.exec('jest', 'hooks.test', ...args)
  expect(await jest('--ci=false')).toMatch(/Snapshots: +10 written/)
  expect(await jest('--ci', '-t', 'second')).toMatch(/Snapshots: +5 passed/)
  expect(await jest('--ci', '--randomize', '--seed=3')).toMatch(/Snapshots: +10 passed/)
})

test("in CommonJS Jest, faker 9's locales compile and work, and faker 8's are refused", async () => {
  expect(await project.exec('jest', 'locales.test')).toMatch(/Tests: +2 passed, 2 total/)
})
