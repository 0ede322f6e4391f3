// @vitest-environment jsdom
import { composeStories } from '@storybook/react-vite'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { defineFactory, mock, mockArgs, mockArgTypes, mockLoader } from '../src'
import { majors } from './support'

/** Composes stories whose `show()` runs them, and resolves to the props and the loaded data. */
function storiesOf(meta, stories) {
  let seen
  const Probe = ({ props, loaded }) => ((seen = { props, loaded }), null)
  const render = (props, { loaded }) => createElement(Probe, { props, loaded })
  const composed = composeStories({ default: { title: 'Orders', render, ...meta }, ...stories })
  for (const story of Object.values(composed)) story.show = (context) => story.run(context).then(() => seen)
  return composed
}

describe.each(majors)('on %s', (_, z) => {
  const Order = z.object({
    id: z.string().uuid(),
    status: z.enum(['open', 'shipped']),
    placedAt: z.date(),
    note: z.string().optional(),
  })
  const orders = defineFactory(Order, { defaults: { note: ({ index }) => `No. ${index}` } })

  describe('mockArgs', () => {
    test('reaches the component, valid and with its overrides', async () => {
      const { Shipped } = storiesOf({}, { Shipped: { args: mockArgs(Order, { status: 'shipped' }) } })
      const { props } = await Shipped.show()
      expect(Order.parse(props)).toEqual({ ...mockArgs(Order), status: 'shipped' })
    })

    test('does not depend on what was made before', () => {
      const first = [
        mockArgs(Order),
        mockArgs(orders),
        mockArgs(z.object({ order: Order }), { order: orders }),
      ]
      mock(Order)
      orders.build()
      expect([
        mockArgs(Order),
        mockArgs(orders),
        mockArgs(z.object({ order: Order }), { order: orders }),
      ]).toEqual(first)
      expect(first[1].note).toBe('No. 0')
    })

    test('takes a seed and other options', () => {
      expect(mockArgs(Order, {}, { seed: 2 })).toEqual(mock(Order, {}, { seed: 2 }))
      expect(mockArgs(Order, {}, { seed: undefined })).toEqual(mockArgs(Order))
      expect(mockArgs(Order, {}, { optional: { probability: 0 } })).not.toHaveProperty('note')
      expect(() => mockArgs(Order, {}, 2)).toThrow('Options must be an object')
    })
  })

  describe('mockLoader', () => {
    const loaders = [mockLoader(Order)]

    test('fills the args, and returns the mock', async () => {
      const { props, loaded } = await storiesOf({ loaders }, { One: {} }).One.show()
      expect(loaded).toEqual({ mock: Order.parse(props) })
    })

    test('gives each story its own data, in any order and on every render', async () => {
      const { One, Two } = storiesOf({ loaders }, { One: {}, Two: {} })
      const [one, two] = [await One.show(), await Two.show()]
      expect(one.props.id).not.toBe(two.props.id)
      expect([await Two.show(), await Two.show(), await One.show()]).toEqual([two, two, one])
    })

    test('gives stories the same data when it has a seed', async () => {
      const { One, Two } = storiesOf({ loaders: [mockLoader(Order, {}, { seed: 1 })] }, { One: {}, Two: {} })
      expect(await One.show()).toEqual(await Two.show())
    })

    test('yields to story args, even undefined ones, and leaves them unchanged', async () => {
      const { One } = storiesOf({ loaders, args: { id: 'mine' } }, { One: { args: { note: undefined } } })
      expect((await One.show()).props).toMatchObject({
        id: 'mine',
        note: undefined,
        placedAt: expect.any(Date),
      })
      const edited = Object.freeze({ note: '' })
      expect((await One.show({ args: edited })).props).toMatchObject({ note: '', placedAt: expect.any(Date) })
      expect(One.args).toEqual({ id: 'mine', note: undefined })
    })

    test("of a story outranks its component's, and leaves none of that one's fields behind", async () => {
      const own = [mockLoader(orders, { id: crypto.randomUUID(), note: undefined })]
      const { props, loaded } = await storiesOf({ loaders }, { One: { loaders: own } }).One.show()
      expect(props).toEqual(loaded.mock)
      expect(props).not.toHaveProperty('note')
    })

    test('combines with a loader of another schema', async () => {
      const extra = [mockLoader(z.object({ note: z.literal('Extra'), gift: z.literal(true) }))]
      const { props } = await storiesOf({ loaders }, { One: { loaders: extra } }).One.show()
      expect(props).toMatchObject({ note: 'Extra', gift: true, placedAt: expect.any(Date) })
    })

    test('fills no args from a list', async () => {
      const { props, loaded } = await storiesOf(
        { loaders: [mockLoader(z.array(Order))] },
        { One: {} },
      ).One.show()
      expect(props).toEqual({})
      expect(loaded.mock.length).toBeGreaterThan(0)
    })

    test('fails only its own story for a bad override', async () => {
      const { Bad } = storiesOf({}, { Bad: { loaders: [mockLoader(Order, { status: 'lost' })] } })
      await expect(Bad.show()).rejects.toMatchObject({ code: 'invalid-override', path: ['status'] })
    })
  })

  test("mockArgTypes turns the date control's timestamp back into a Date", async () => {
    const stories = { Picked: { args: { placedAt: -86_400_000 } }, Untouched: {} }
    const { Picked, Untouched } = storiesOf({ argTypes: mockArgTypes(Order), args: mockArgs(Order) }, stories)
    expect((await Picked.show()).props.placedAt).toEqual(new Date(-86_400_000))
    expect((await Untouched.show()).props).toEqual(mockArgs(Order))
    expect(Picked.argTypes.status).toMatchObject({
      control: { type: 'select' },
      options: ['open', 'shipped'],
    })
  })
})
