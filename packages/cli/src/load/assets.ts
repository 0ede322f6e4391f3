import { extname } from 'node:path'

const CODE = /^(\.[cm]?[jt]sx?|\.json|\.node|)$/
const STYLE = /\.(css|s[ac]ss|less|styl|pcss)$/
const MEDIA = /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf)$/i
/** Next.js supplies these two itself. They hold no code, and the first throws outside its bundler. */
const MARKER = /^(server|client)-only$/

/** Whether an import is surely one that only a bundler can load, even if no such file is found. */
export function namesAsset(specifier: string): boolean {
  const [path = '', query] = specifier.split('?')
  return query !== undefined || STYLE.test(path) || MEDIA.test(path) || MARKER.test(path)
}

/** Whether Node can run the file once it is compiled. A Vue component, for one, is not such a file. */
export function isCode(file: string): boolean {
  return CODE.test(extname(file))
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
