import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { fetchMe, signOut, type UserData } from './client'
import { Composer } from './composer'
import { Feed } from './feed'
import { FormError } from './field'
import { SignIn } from './sign-in'

export function App(): ReactNode {
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries: { retry: false } } }))
  return (
    <QueryClientProvider client={client}>
      <Page />
    </QueryClientProvider>
  )
}

function Page(): ReactNode {
  const { data: me, error } = useQuery({ queryKey: ['me'], queryFn: fetchMe })
  return (
    <main>
      <header>
        <h1>Team feed</h1>
        {me && <Account me={me} />}
      </header>
      <FormError error={error} />
      {me === null && <SignIn />}
      {me && <Home me={me} />}
    </main>
  )
}

function Account({ me }: { me: UserData }): ReactNode {
  const client = useQueryClient()
  const leave = (): void => {
    signOut()
    client.setQueryData(['me'], null)
  }
  return (
    <>
      <img className="avatar" src={me.avatarUrl} alt="" />
      <span>Signed in as {me.name}</span>
      <button className="plain" onClick={leave}>
        Sign out
      </button>
    </>
  )
}

function Home({ me }: { me: UserData }): ReactNode {
  const [search, setSearch] = useState('')
  return (
    <>
      <Composer />
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        onChange={({ target }) => setSearch(target.value)}
      />
      <Feed search={search} me={me} />
    </>
  )
}
