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
  'learn',
  'api',
  'adapter',
  'index',
]

const SOURCE = resolve(ROOT, 'packages/core/src')

const layerOf = (file) => relative(SOURCE, file).split(sep)[0].replace(/\.ts$/, '') || 'index'

/** An ESLint rule that keeps core's imports in the order of `LAYERS`. */
export const coreLayers = {
  meta: {
    type: 'problem',
    messages: {
      upward: '{{from}} must not import {{to}}, a later layer. Move the code, or hand it in as an argument.',
      reader:
        '{{from}} must not know of {{to}}. Use the nodes that it gives, or the readers in the settings.',
      unlisted: 'Give the folder "{{from}}" its place in scripts/lib/core-layers.mjs.',
    },
  },
  create(context) {
    const from = layerOf(context.filename)
    if (!LAYERS.includes(from))
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from } }) }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType'(
        node,
      ) {
        const specifier = String(node.source?.value)
        if (!specifier.startsWith('.')) return
        const to = layerOf(resolve(dirname(context.filename), specifier))
        if (!LAYERS.slice(0, LAYERS.indexOf(from) + 1).includes(to))
          context.report({ node, messageId: 'upward', data: { from, to } })
        else if (READERS.includes(to) && from !== 'preset' && !READERS.includes(from))
          context.report({ node, messageId: 'reader', data: { from, to } })
      },
    }
  },
}
