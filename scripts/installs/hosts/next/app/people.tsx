'use client'

import { mock, useMock, useMockQuery } from '@mocksmith/react'
import { User } from './schema'

const featured = mock(User, {}, { seed: 'featured' })

export function Featured() {
  return <p data-person>{featured.id}</p>
}

export function Card() {
  return <p data-person>{useMock(User).id}</p>
}

export function Status() {
  return <output>{useMockQuery(User).isLoading ? 'Loading' : 'Loaded'}</output>
}
