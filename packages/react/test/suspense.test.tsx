import { act, fireEvent, render } from '@testing-library/react'
import { Fragment, memo, startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { MockProvider, useMock, useMockMany } from '../src'
import { User } from './support'
import { realRoot, renderInSlices, Slow } from './time-slices'

/** A component that suspends until it has fetched its `id`, and the ids that were fetched. */
function fetching() {
  const fetches = new Map()
  function Posts({ id }) {
    if (fetches.size > 20) return <i>gave up</i>
    if (!fetches.has(id)) {
      const wait = new Promise((resolve) => setTimeout(resolve, 5))
      fetches.set(
        id,
        wait.then(() => fetches.set(id, undefined)),
      )
    }
    if (fetches.get(id)) throw fetches.get(id)
    return <p>{id}</p>
  }
  return { Posts, fetches }
}

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
  ['a seeded provider', (props) => <MockProvider seed="fixed" {...props} />],
])('a mock above a child that suspends on its id settles (%s)', (_, Wrapper) => {
  async function expectToSettle(build, count) {
    const { Posts, fetches } = fetching()
    const { container, root } = realRoot()
    root.render(<Wrapper>{build(Posts)}</Wrapper>)
    const ids = () => [...container.querySelectorAll('p')].map((p) => p.textContent)
    const isOver = () => new Set(ids()).size === count || container.querySelector('i')
    await vi.waitUntil(isOver, { timeout: 30_000 })
    expect(new Set(ids()).size).toBe(count)
    // A retry that follows another at once may take a second set of positions.
    expect(fetches.size).toBeLessThanOrEqual(2 * count)
  }

  test.each(
    Object.entries({
      'a plain call': () => useMock(User),
      'an inline schema and callback': () =>
        useMock(z.object({ id: z.uuid(), at: z.date() }), { at: () => new Date() }),
      'an override that is new on each render': () => useMock(User, { name: String(Math.random()) }),
      'a list': () => useMockMany(User, 2)[1],
      'a key': () => useMock(User, {}, { key: 'profile' }),
    }),
  )('%s', (_, hook) =>
    expectToSettle((Posts) => {
      const Profile = () => <Posts id={hook().id} />
      return <Suspense children={<Profile />} />
    }, 1),
  )

  test.each([
    ['in one boundary', Suspense, Fragment],
    ['in a boundary each', Fragment, Suspense],
    ['in several time slices', Suspense, Slow],
  ])('siblings %s', (_, Outer, Inner) =>
    expectToSettle((Posts) => {
      const Profile = () => <Posts id={useMock(User).id} />
      return (
        <Outer
          children={[0, 1, 2].map((i) => (
            <Inner key={i} children={<Profile />} />
          ))}
        />
      )
    }, 3),
  )
})

test('it settles inside act too, on the data that it has where nothing suspends', async () => {
  const { Posts, fetches } = fetching()
  const app = (Child) => {
    const Profile = () => <Child id={useMock(User).id} />
    return <MockProvider seed="fixed" children={<Suspense children={<Profile />} />} />
  }
  const { container } = await act(async () => render(app(Posts)))
  await act(() => Promise.all(fetches.values()))
  expect(container.textContent).toBe(render(app(({ id }) => id)).container.textContent)
})

describe('an inline function', () => {
  const Actions = z.object({ read: z.custom((f) => typeof f === 'function') })
  const never = new Promise(() => {})

  test.each([
    ['awaited', (update) => act(async () => update())],
    ['not awaited', (update) => void act(update)],
  ])('keeps the committed closure while a transition is suspended (%s)', async (_, run) => {
    const clicked = []
    let setPage
    function Page() {
      const [page, set] = useState(1)
      setPage = set
      const { read } = useMock(Actions, { read: () => page })
      if (page === 2) throw never
      return <button onClick={() => clicked.push(read())}>{read()}</button>
    }
    const { getByRole } = render(<Suspense children={<Page />} />)
    for (const page of [2, 3]) {
      const pending = run(() => startTransition(() => setPage(page)))
      if (pending) await pending
      fireEvent.click(getByRole('button'))
    }
    expect(clicked).toEqual([1, 3])
    expect(getByRole('button').textContent).toBe('3')
  })

  const Reader = ({ read }) => read()
  const Parent = ({ n, Child }) => (
    <Slow children={<Child read={useMock(Actions, { read: () => n }).read} />} />
  )

  test('gives the new closure to a child that renders in a later time slice', async () => {
    const [before, after] = [1, 2].map((n) => <Parent n={n} Child={Reader} />)
    expect(await renderInSlices(after, (container) => container.textContent, before)).toBe('2')
  })

  test("gives the new closure to a child's effect, and the old one to its cleanup", () => {
    const seen = []
    function Child({ read }) {
      useLayoutEffect(() => (seen.push(read()), () => void seen.push(`cleanup ${read()}`)))
    }
    render(<Parent n={1} Child={Child} />).rerender(<Parent n={2} Child={Child} />)
    expect(seen).toEqual([1, 'cleanup 1', 2])
  })

  test('does not make a memo child render again, as the manual warns', () => {
    const Child = memo(Reader)
    const { container, rerender } = render(<Parent n={1} Child={Child} />)
    rerender(<Parent n={2} Child={Child} />)
    expect(container.textContent).toBe('1')
  })
})
