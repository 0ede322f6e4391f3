import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { createPost } from './client'
import { Field, FormError } from './field'

export function Composer(): ReactNode {
  const client = useQueryClient()
  const { mutate, error, isPending } = useMutation({
    mutationFn: createPost,
    onSuccess: () => client.invalidateQueries({ queryKey: ['posts'] }),
  })
  return (
    <form
      className="card"
      onSubmit={(event) => {
        event.preventDefault()
        const form = event.currentTarget
        mutate(new FormData(form), { onSuccess: () => form.reset() })
      }}
    >
      <Field label="Title" name="title" error={error} />
      <Field label="What happened?" name="body" error={error} />
      <Field label="Photo" name="photo" type="file" error={error} />
      <FormError error={error} />
      <button disabled={isPending}>Post</button>
    </form>
  )
}
