import { mock } from '@mocksmith/react'
import { Suspense } from 'react'
import { Card, Featured, Status } from './people'
import { User } from './schema'

/** Streams in after the rest of the page. */
async function Late() {
  await new Promise((resolve) => setTimeout(resolve, 200))
  return <Card />
}

export default function Page() {
  return (
    <main>
      <p data-person>{mock(User, {}, { seed: 'server' }).id}</p>
      <Featured />
      <Card />
      <Card />
      <Suspense>
        <Late />
      </Suspense>
      <Status />
    </main>
  )
}
