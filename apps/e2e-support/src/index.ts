export { launchBrowser, launchOptions } from './launch-browser'
export { serveFolder, type ServedFolder } from './serve-folder'
export type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core'
