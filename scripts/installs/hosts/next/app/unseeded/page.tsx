'use client'

import { mock } from '@mocksmith/react'
import { User } from '../schema'

const user = mock(User)

export default function Page() {
  return <p>{user.id}</p>
}
