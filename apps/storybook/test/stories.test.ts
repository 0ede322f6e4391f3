// @vitest-environment jsdom
import { composeStories } from '@storybook/react-vite'
import { expect, test } from 'vitest'
import * as argsStories from '../src/args.stories'
import * as casesStories from '../src/cases.stories'
import * as loaderStories from '../src/loader.stories'

const textsOf = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent)

test.each(Object.entries(composeStories(argsStories)))('%s shows its args', async (_, story) => {
  await story.run()
  expect(textsOf('h2, strong')).toEqual([story.args.orderNumber, story.args.customer.name])
})

test('each story of the loader shows an order of its own, with what the story states', async () => {
  const { Default, Cancelled, SingleItem } = composeStories(loaderStories)
  await Default.run()
  const [first] = textsOf('h2')
  expect(first).toMatch(/^ORD-\d{5}$/)
  await Cancelled.run()
  expect(textsOf('h2')).not.toEqual([first])
  expect(textsOf('[data-status]')).toEqual(['cancelled'])
  await SingleItem.run()
  expect(textsOf('.quantity')).toEqual(['× 1'])
})

test('the gallery shows every status', async () => {
  await composeStories(casesStories).Gallery.run()
  expect(new Set(textsOf('[data-status]'))).toEqual(new Set(['pending', 'paid', 'shipped', 'cancelled']))
})
