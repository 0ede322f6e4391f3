import { beforeAll, describe, expect, test } from 'vitest'
import { hostProject } from './host-project.mjs'

// The adapter's own tests run on Storybook 10.
describe.each([8, 9, 11])('beside Storybook %i', (major) => {
  const project = hostProject('storybook', `storybook-${major}`, {
    adapters: ['storybook'],
    packages: [
      `storybook@${major}`,
      `@storybook/react@${major}`,
      ...['react@19', 'react-dom@19', '@types/react@19', 'jsdom@26', 'typescript@5.9'],
    ],
  })
  beforeAll(project.install)

  test('stories compile, and get their args from mockArgs and mockLoader', async () => {
    const options = '--strict --skipLibCheck --target es2022 --module preserve --jsx react-jsx'
    expect(await project.exec('tsc', ...options.split(' '), 'review.stories.tsx')).toBe('')
    expect(await project.node('show.mjs')).toContain('ok\n')
  })
})
