import { renderHook } from '@testing-library/react'
import { useEffect } from 'react'
import { z } from 'zod'

export const User = z.object({
  id: z.uuid(),
  name: z.string(),
  role: z.enum(['admin', 'member']),
  address: z.object({ city: z.string(), zip: z.string() }),
  tags: z.array(z.string()),
  note: z.string().optional(),
})

/** Renders a hook, and records each value that an effect which depends on it sees. */
export function watchHook(hook, options = {}) {
  const seen = []
  const rendered = renderHook((props) => {
    const value = hook(props)
    useEffect(() => void seen.push(value), [value])
    return value
  }, options)
  return { ...rendered, seen }
}
