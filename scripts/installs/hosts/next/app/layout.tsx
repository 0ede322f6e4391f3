import { mock, MockProvider } from '@mocksmith/react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { User } from './schema'

// This takes the first seed of the server's default sequence, and none of the browser's.
const owner = mock(User)

export const dynamic = 'force-dynamic'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav title={owner.name}>
          <Link href="/">People</Link> <Link href="/profile">Profile</Link>
        </nav>
        <MockProvider seed="demo" delay={50}>
          {children}
        </MockProvider>
      </body>
    </html>
  )
}
