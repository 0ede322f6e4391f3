import { act } from '@testing-library/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { defineFactory, mock, MockProvider, useMock, useMockMany, useMockQuery } from '../src'
import { User } from './support'

const users = defineFactory(User)

function Card() {
  const mocks = [useMock(User), useMock(users), useMockMany(users, 2)]
  return <p title={useMockQuery(User).data?.name ?? 'Loading'}>{JSON.stringify(mocks)}</p>
}

test('the client hydrates what the server rendered, then loads', async () => {
  vi.useFakeTimers()
  const complaints = vi.spyOn(console, 'error')
  const app = (
    <StrictMode>
      <MockProvider seed="demo">
        <Card />
        <Card />
      </MockProvider>
    </StrictMode>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(app)
  expect(vi.getTimerCount()).toBe(0)
  const [first, second] = container.children
  const html = container.innerHTML
  expect(first.textContent).not.toBe(second.textContent)

  // A server has made other mocks that the client has not.
  mock(User)
  users.build()
  await act(async () => void hydrateRoot(container, app, { onRecoverableError: console.error }))
  expect(container.innerHTML).toBe(html)
  expect(container.firstChild).toBe(first)
  await act(async () => void vi.runAllTimers())
  expect(first.title).not.toBe('Loading')
  expect(complaints).not.toHaveBeenCalled()
})
