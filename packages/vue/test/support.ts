import { mount } from '@vue/test-utils'
import { z } from 'zod'

export const User = z.object({
  id: z.uuid(),
  name: z.string(),
  role: z.enum(['admin', 'member']),
  address: z.object({ city: z.string(), zip: z.string() }),
  tags: z.array(z.string()),
})

/** Runs `use` in the setup of a mounted component. */
export function inComponent(use, plugins = []) {
  let result
  const wrapper = mount({ setup: () => ((result = use()), () => null) }, { global: { plugins } })
  return { result, unmount: () => wrapper.unmount() }
}
