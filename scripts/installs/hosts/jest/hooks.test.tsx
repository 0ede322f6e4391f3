import * as react from '@mocksmith/react'
import * as vue from '@mocksmith/vue'
import { render } from '@testing-library/react'
import { createApp } from 'vue'
import { z } from 'zod'

const User = z.object({ id: z.uuid(), name: z.string() })

function Card() {
  return <p>{react.useMock(User).id}</p>
}

function inVueComponent(): string | null {
  const container = document.createElement('div')
  createApp({
    setup() {
      const user = vue.useMock(User)
      return () => user.value.id
    },
  }).mount(container)
  return container.textContent
}

const seen = new Set<string | null>()

describe.each(['first', 'second'])('%s', () => {
  let ofGroup: string
  beforeAll(() => {
    ofGroup = vue.useMock(User).value.id
  })

  test('a seeded provider', () => {
    const { container } = render(
      <react.MockProvider seed="fixed">
        <Card />
      </react.MockProvider>,
    )
    expect(container.textContent).toMatchSnapshot()
  })

  test.each([
    ['React', () => render(<Card />).container.textContent],
    ['Vue', inVueComponent],
    ['Vue outside a component', () => vue.useMock(User).value.id],
    ["the group's beforeAll", () => ofGroup],
  ])('%s', (_, idOf) => {
    const id = idOf()
    expect(seen).not.toContain(id)
    seen.add(id)
    expect(id).toMatchSnapshot()
  })

  test.each([1, 2])('rows with one title', () => {
    const { id } = react.mock(User)
    expect(seen).not.toContain(id)
    seen.add(id)
  })
})
