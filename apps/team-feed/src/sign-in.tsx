import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { signIn } from './client'
import { Field, FormError } from './field'

export function SignIn(): ReactNode {
  const client = useQueryClient()
  const { mutate, error, isPending } = useMutation({
    mutationFn: signIn,
    onSuccess: (user) => client.setQueryData(['me'], user),
  })
  return (
    <form
      className="card"
      onSubmit={(event) => {
        event.preventDefault()
        mutate(new FormData(event.currentTarget))
      }}
    >
      <h2>Sign in</h2>
      <Field label="Email" name="email" type="email" defaultValue="ada@example.com" error={error} />
      <Field label="Password" name="password" type="password" placeholder="Any 8 characters" error={error} />
      <FormError error={error} />
      <button disabled={isPending}>Sign in</button>
    </form>
  )
}
