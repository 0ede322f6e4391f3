import { test as base } from '@playwright/test'

/** Each test sends a session of its own, so the server answers it from a fork of its own. */
export const test = base.extend<{ control: (action: string, data: object) => Promise<unknown> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  extraHTTPHeaders: ({}, use) => use({ 'x-mocksmith-session': crypto.randomUUID() }),
  control: ({ request }, use) =>
    use((action, data) => request.post(`/__mocksmith/${action}`, { data, failOnStatusCode: true })),
})
