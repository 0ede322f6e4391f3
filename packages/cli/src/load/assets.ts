import { extname } from 'node:path'

const CODE = /^(\.[cm]?[jt]sx?|\.json|\.node|)$/
const STYLE = /\.(css|s[ac]ss|less|styl|pcss)$/
const MEDIA = /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf)$/i
/** Next.js supplies these two itself. They hold no code, and the first throws outside its bundler. */
const MARKER = /^(server|client)-only$/

/** Whether only the user's own bundler knows what an import gives, whatever file it may lead to. */
export function isForBundler(specifier: string): boolean {
  return specifier.includes('?') || MARKER.test(specifier)
}

/** Whether an import that leads to no file may be served from elsewhere, as those of Vite's public/ are. */
export function namesAsset(specifier: string): boolean {
  return STYLE.test(specifier) || MEDIA.test(specifier)
}

/** Whether Node can run the file once it is compiled. A Vue component, for one, is not such a file. */
export function isCode(file: string): boolean {
  return CODE.test(extname(file))
}

/** Whether code is a vanilla-extract style sheet, which throws outside that library's bundler plugin. */
export function isStyleCode(file: string, text: string): boolean {
  return /\.css\.[jt]s$/.test(file) && text.includes('@vanilla-extract/')
}

/** Stands in for an asset, as a bundler would: a style sheet gives each class its own name, and any other file its URL. */
export function standInFor(specifier: string): object {
  const classNames = new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' && !(name in {}) && name !== 'then' ? name : undefined) },
  )
  const url = specifier.replace(/\?.*/, '').replace(/^([@~]|\.+(\/\.\.)*)?\/*/, '/')
  return { __esModule: true, default: STYLE.test(specifier) ? classNames : url }
}
