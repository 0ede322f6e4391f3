import { http } from 'msw'
import { setupWorker } from 'msw/browser'
import { api } from './api'

/** Answers the page's requests in the page. `?scenario=empty` picks a scenario. */
export async function startMocks(): Promise<void> {
  const scenario = new URLSearchParams(location.search).get('scenario')
  if (scenario) await api.scenario(scenario)
  await setupWorker(http.all('/api/*', ({ request }) => api.handle(request))).start({
    onUnhandledRequest: 'bypass',
  })
}
