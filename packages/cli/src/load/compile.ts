import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInThisContext } from 'node:vm'
import type { Jiti } from 'jiti'
import { messageOf } from '../io/failure'
import { shortPath } from '../io/terminal'
import { LoadError } from './load-error'

export interface Module {
  exports: unknown
}

/** How compiled code gets at other modules. */
export interface Imports {
  readonly require: (specifier: string) => unknown
  readonly import: (specifier: string) => Promise<unknown>
}

interface Source {
  readonly file: string
  readonly text: string
  /** Whether it is imported, and so may await, or is required. */
  readonly isAsync: boolean
  readonly jsxImportSource: string | undefined
}

/** The names that the compiled code expects to have in scope. */
const PARAMETERS = 'exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve, __importMeta'
/** jiti reports a syntax error by putting out this assignment in place of the code. */
const ERROR_PREFIX = 'exports.__JITI_ERROR__ = '

/** A Babel plugin. jiti replaces `import.meta.url` and `.env`, and leaves other uses, such as Vite's `.hot`. */
const REMAINING_IMPORT_META = {
  visitor: {
    MetaProperty: {
      exit(path: { node: { meta: { name: string } }; replaceWithSourceString(code: string): void }): void {
        if (path.node.meta.name === 'import') path.replaceWithSourceString('__importMeta')
      },
    },
  },
}

/** Compiles TypeScript, JSX, ESM or CommonJS to a function that runs it. Lines keep their numbers. */
export function compile(jiti: Jiti, source: Source): (module: Module, imports: Imports) => unknown {
  const { file, text, isAsync, jsxImportSource } = source
  const code = jiti.transform({
    filename: file,
    source: text.replace(/^#!/, '//'),
    ts: /\.[cm]?tsx?$/.test(file),
    jsx: /\.(tsx|jsx?)$/.test(file) && { runtime: 'automatic', importSource: jsxImportSource ?? 'react' },
    async: isAsync,
    babel: { plugins: [REMAINING_IMPORT_META] },
  })
  if (code.startsWith(ERROR_PREFIX)) {
    const { line, column, message } = JSON.parse(code.slice(ERROR_PREFIX.length)) as Record<string, unknown>
    const reason = String(message).split('\n')[0]?.replace(`${file}: `, '')
    const place = line ? `${shortPath(file)}:${Number(line)}:${Number(column) + 1}` : shortPath(file)
    throw new LoadError(`${place} has a syntax error: ${reason?.replace(/\s*\(\d+:\d+\)$/, '').trim()}`)
  }
  const run = evaluate(`(${isAsync ? 'async ' : ''}function (${PARAMETERS}) { ${code}\n})`, file)
  return (module, imports) => {
    const require = Object.assign(imports.require, { resolve: jiti.resolve })
    const { exports } = module
    const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), env: process.env }
    return run.call(
      exports,
      exports,
      require,
      module,
      file,
      dirname(file),
      imports.import,
      jiti.esmResolve,
      meta,
    )
  }
}

function evaluate(code: string, file: string): (...scope: unknown[]) => unknown {
  try {
    return runInThisContext(code, { filename: file }) as (...scope: unknown[]) => unknown
  } catch (error) {
    throw new LoadError(`${shortPath(file)} has a syntax error: ${messageOf(error)}`)
  }
}
