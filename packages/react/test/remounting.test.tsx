import { act, cleanup, render } from '@testing-library/react'
import { Fragment, lazy, StrictMode, Suspense, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { MockProvider, resetSeed, useMock, useMockMany } from '../src'
import { User } from './support'
import { renderInSlices, Slow } from './time-slices'

beforeEach(() => resetSeed())

const Card = ({ children }) => (
  <div>
    <p>{useMock(User).id}</p>
    {children}
  </div>
)
const Cards = ({ count = 3 }) => Array.from({ length: count }, (_, i) => <Card key={i} />)
const Team = () => useMockMany(User, 2).map(({ id }) => <p key={id}>{id}</p>)
const Invoice = () => <p>{useMock(z.object({ id: z.uuid(), total: z.number() })).id}</p>
const Page = () => (
  <>
    <Card>
      <Cards count={2} />
    </Card>
    <Team />
    <Invoice />
  </>
)

const idsIn = (container) => [...container.querySelectorAll('p')].map((p) => p.textContent)
const idsOf = (element) => idsIn(render(element).container)
const seeded = (children, seed = 'fixed') => <MockProvider seed={seed}>{children}</MockProvider>
const expectDistinct = (ids, count) => expect(new Set(ids).size).toBe(count)

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
])('%s', (_, Mode) => {
  test('a seeded provider gives the same data each time that it mounts, whatever ran before', () => {
    const first = idsOf(seeded(<Page />))
    expectDistinct(first, 6)
    render(<Page />)
    render(seeded(<Team />))
    expect(idsOf(<Mode>{seeded(<Page />)}</Mode>)).toEqual(first)
    cleanup()
    resetSeed('another test')
    expect(idsOf(<Mode>{seeded(<Page />)}</Mode>)).toEqual(first)
    expectDistinct([...first, ...idsOf(seeded(<Page />, 'other'))], 12)
  })

  describe.each([
    ['under a seeded provider', seeded],
    ['with no provider', (children) => children],
  ])('%s', (_, wrap) => {
    const app = (page) => <Mode>{wrap(page)}</Mode>

    test('going back to a page shows the same people', () => {
      const { container, rerender } = render(app(<Page />))
      const visit = (page) => (rerender(app(page)), idsIn(container))
      const first = idsIn(container)
      const second = visit(<Cards />)
      expect(visit(<Page />)).toEqual(first)
      expect(visit(<Cards />)).toEqual(second)
      visit(<p>Help</p>)
      expect(visit(<Page />)).toEqual(first)
    })

    test('pages whose calls differ keep their people in any order of visits', () => {
      const Profile = ({ name }) => <p>{useMock(User, { name }).id}</p>
      const Crowd = () => <p>{useMockMany(User, 9)[0].id}</p>
      const pages = [
        <Card />,
        <Team />,
        <Crowd />,
        ...['Ada', 'Grace'].map((name) => <Profile key={name} name={name} />),
      ]
      const { container, rerender } = render(app(null))
      const visit = (i) => (rerender(app(pages[i])), idsIn(container)[0])
      const first = pages.map((_, i) => visit(i))
      expectDistinct(first, 5)
      for (const i of [0, 3, 1, 4, 2, 0]) expect(visit(i)).toBe(first[i])
    })

    test('pages with the very same call keep theirs on the way back, but may swap after a jump', () => {
      const { container, rerender } = render(app(null))
      const visit = (key) => (rerender(app(<Card key={key} />)), idsIn(container)[0])
      const [a, b, c] = ['a', 'b', 'c'].map(visit)
      expect(['b', 'a', 'b', 'c'].map(visit)).toEqual([b, a, b, c])
      expect(visit('a')).toBe(b)
    })

    test('going back from a page that was loaded on demand does too', async () => {
      const Later = lazy(async () => ({ default: Team }))
      const { container, rerender } = render(app(<Suspense children={<Page />} />))
      const first = idsIn(container)
      await act(async () => rerender(app(<Suspense children={<Later />} />)))
      expect(idsIn(container)).toHaveLength(2)
      rerender(app(<Suspense children={<Page />} />))
      expect(idsIn(container)).toEqual(first)
    })

    test('going back from a page with the same call, which showed a fallback first, does too', async () => {
      const fetched = new Map()
      function Profile() {
        const { id } = useMock(User)
        if (!fetched.has(id))
          fetched.set(
            id,
            Promise.resolve().then(() => fetched.set(id, undefined)),
          )
        if (fetched.get(id)) throw fetched.get(id)
        return <p>{id}</p>
      }
      const { container, rerender } = render(app(<Cards />))
      const first = idsIn(container)
      await act(async () => rerender(app(<Suspense children={<Profile />} />)))
      expectDistinct([...first, ...idsIn(container)], 4)
      rerender(app(<Cards />))
      expect(idsIn(container)).toEqual(first)
    })

    test('a sibling that mounts later differs, and leaves the others alone', () => {
      const { container, rerender } = render(app(<Cards count={2} />))
      const first = idsIn(container)
      rerender(app(<Cards count={4} />))
      expect(idsIn(container).slice(0, 2)).toEqual(first)
      expectDistinct(idsIn(container), 4)
    })
  })

  test.each([
    ['the provider stays', (page) => seeded(page)],
    ['the provider is part of the page', (page) => page && seeded(page)],
    ['there is no provider', (page) => page],
  ])('going back to a hydrated page shows what the server rendered, where %s', async (_, wrap) => {
    const complaints = vi.spyOn(console, 'error')
    onTestFinished(() => complaints.mockRestore())
    let setShown
    function App() {
      const [isShown, set] = useState(true)
      setShown = set
      return wrap(isShown && <Page />)
    }
    const app = <Mode children={<App />} />
    const container = document.createElement('div')
    resetSeed('server')
    container.innerHTML = renderToString(app)
    resetSeed()
    const served = idsIn(container)
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError: console.error }))
    onTestFinished(() => act(() => root.unmount()))
    act(() => setShown(false))
    expect(idsIn(container)).toEqual([])
    act(() => setShown(true))
    expect(idsIn(container)).toEqual(served)
    expect(complaints).not.toHaveBeenCalled()
  })
})

test('boundaries that hydrate out of order agree with the server', async () => {
  let release
  const Late = lazy(() => new Promise((resolve) => (release = () => resolve({ default: Card }))))
  const app = (First) => seeded([First, Card].map((Each, i) => <Suspense key={i} children={<Each />} />))
  const container = document.createElement('div')
  container.innerHTML = renderToString(app(Card))
  const [served, onRecoverableError] = [idsIn(container), vi.fn()]
  const root = await act(async () => hydrateRoot(container, app(Late), { onRecoverableError }))
  await act(async () => release())
  expect(idsIn(container)).toEqual(served)
  expect(onRecoverableError).not.toHaveBeenCalled()
  act(() => root.unmount())
})

test('with no seed, the data follows resetSeed, which the Jest adapter calls before each test', () => {
  const after = (seed) => (resetSeed(seed), idsOf(<Page />))
  const first = after('one test')
  expectDistinct([...first, ...after('another')], 12)
  expect(after('one test')).toEqual(first)
})

test('a render in several time slices gives what a render in one does', async () => {
  const app = seeded([0, 1, 2].map((i) => <Slow key={i} children={i === 1 ? <Page /> : <Card />} />))
  const seen = await renderInSlices(app, idsIn)
  expect(seen).toEqual(idsOf(app))
  expectDistinct(seen, 8)
})

test('a field that is added to the schema leaves the others as they were', () => {
  const Name = ({ schema }) => <p>{useMock(schema).name}</p>
  const nameOf = (schema) => idsOf(seeded(<Name schema={schema} />))
  expect(nameOf(User.extend({ note2: z.string() }))).toEqual(nameOf(User))
})
