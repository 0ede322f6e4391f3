import assert from 'node:assert/strict'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('', { url: 'http://localhost/', pretendToBeVisual: true })
for (const key of Object.getOwnPropertyNames(window)) if (!(key in globalThis)) globalThis[key] = window[key]

const { composeStories } = await import('@storybook/react')
const { Worst, Loaded } = composeStories(await import('./review.stories.js'))

await Worst.run()
assert.match(document.body.textContent, /^\D+ gave 1 in \d{4}$/)
await Loaded.run()
assert.match(document.body.textContent, /^Ada gave [1-5] in \d{4}$/)
const { type, min, max } = Loaded.argTypes.rating.control
assert.deepEqual([type, min, max], ['range', 1, 5])
console.log('ok')
// React's scheduler would keep the process alive.
process.exit()
