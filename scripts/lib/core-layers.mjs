import { dirname, relative, resolve, sep } from 'node:path'
import { ROOT } from './packages.mjs'

/** The folders that each read one kind of schema. Only the preset and other readers may import them. */
const READERS = ['zod', 'json-schema', 'standard', 'valibot', 'arktype']

/** The folders of core's source. Each may import only from those before it, types included. */
export const LAYERS = [
  'base',
  'schema',
  ...READERS,
  'generate',
  'suggest',
  'plan',
  'errors',
  'profile',
  'options',
  'run',
  'overrides',
  'draw',
  'search',
  'engine',
  'meaning',
  'preset',
  'cases',
  'drift',
  'explain',
  'learn',
  'api',
  'adapter',
  'index',
]

/** The folders of `meaning`, in the same way. A pass is imported only through its index, which is what it hands on. */
const PASSES = ['data', 'read', 'relate', 'make']

const SOURCE = resolve(ROOT, 'packages/core/src')

const layerOf = (file) => relative(SOURCE, file).split(sep)[0].replace(/\.ts$/, '') || 'index'

/** The folder of `meaning` that a file is in, and its place there. */
function passOf(file) {
  const [layer, pass, inside] = relative(SOURCE, file).split(sep)
  const rank = PASSES.indexOf(pass)
  return layer === 'meaning' && rank >= 0 ? { pass, rank, inside } : { pass: layer, rank: PASSES.length }
}

/** An ESLint rule that keeps core's imports in the order of `LAYERS`. */
export const coreLayers = {
  meta: {
    type: 'problem',
    messages: {
      upward: '{{from}} must not import {{to}}, a later layer. Move the code, or hand it in as an argument.',
      reader:
        '{{from}} must not know of {{to}}. Use the nodes that it gives, or the readers in the settings.',
      inside: 'Import {{to}} through its index, and export there what the later passes may know.',
      unlisted: 'Give the folder "{{from}}" its place in scripts/lib/core-layers.mjs.',
    },
  },
  create(context) {
    const from = layerOf(context.filename)
    const [, folder, inside] = relative(SOURCE, context.filename).split(sep)
    if (from === 'meaning' && inside && !PASSES.includes(folder))
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from: folder } }) }
    if (!LAYERS.includes(from))
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from } }) }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType'(
        node,
      ) {
        const specifier = String(node.source?.value)
        if (!specifier.startsWith('.')) return
        const target = resolve(dirname(context.filename), specifier)
        const [to, own, other] = [layerOf(target), passOf(context.filename), passOf(target)]
        if (!LAYERS.slice(0, LAYERS.indexOf(from) + 1).includes(to))
          context.report({ node, messageId: 'upward', data: { from, to } })
        else if (READERS.includes(to) && from !== 'preset' && !READERS.includes(from))
          context.report({ node, messageId: 'reader', data: { from, to } })
        else if (to === 'meaning' && other.rank > own.rank)
          context.report({ node, messageId: 'upward', data: { from: own.pass, to: other.pass } })
        else if (other.inside && other.pass !== own.pass && other.pass !== 'data')
          context.report({ node, messageId: 'inside', data: { to: other.pass } })
      },
    }
  },
}
