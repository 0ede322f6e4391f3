import { createRoot } from 'react-dom/client'
import { App } from './app'
import './style.css'

// A build has no mocks in it, and calls whatever answers below /api.
if (import.meta.env.DEV) await (await import('./mocks/browser')).startMocks()

createRoot(document.getElementById('root') as HTMLElement).render(<App />)
