'use client'

import { useMock } from '@mocksmith/react'
import { Suspense, use } from 'react'
import { User } from '../schema'

const fetches = new Map<string, Promise<void>>()

function Posts({ id }: { id: string }) {
  const posts = fetches.get(id) ?? new Promise<void>((resolve) => setTimeout(resolve, 50))
  fetches.set(id, posts)
  use(posts)
  return <article data-fetches={fetches.size}>Posts</article>
}

function Profile() {
  return <Posts id={useMock(User).id} />
}

export default function Page() {
  return (
    <Suspense>
      <Profile />
    </Suspense>
  )
}
