import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform, type TransformFailure } from 'esbuild'
import { shortPath } from '../io/terminal'
import { LoadError } from './load-error'
import type { Settings } from './tsconfig'

export const TARGET = `node${process.versions.node}`

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** What a file knows of its own place, which it would lose in a bundle. */
export function surroundingsOf(file: string): object {
  const url = pathToFileURL(file).href
  const { resolve } = createRequire(file)
  const resolveToUrl = (specifier: string): string =>
    /^[./]/.test(specifier) ? new URL(specifier, url).href : pathToFileURL(resolve(specifier)).href
  return {
    resolve,
    meta: { url, filename: file, dirname: dirname(file), env: process.env, resolve: resolveToUrl },
  }
}

/**
 * Compiles one file by its own tsconfig, to JavaScript with a source map in it.
 * @param surroundings the name under which the code will find `surroundingsOf(file)`.
 */
export async function compile(
  file: string,
  text: string,
  { compilerOptions }: Settings,
  surroundings: string,
): Promise<string> {
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, target } = compilerOptions
  const needsTypes = emitDecoratorMetadata && isTypeScript(file) && /^\s*@\w/m.test(text)
  try {
    const { code } = await transform((needsTypes && withMetadata(file, text)) || text, {
      sourcefile: pathToFileURL(file).href,
      loader: !isTypeScript(file) ? 'jsx' : file.endsWith('x') ? 'tsx' : 'ts',
      target: TARGET,
      // From a template, the bundler would take in every file that a computed import might name.
      supported: { 'template-literal': false },
      keepNames: true,
      jsx: 'automatic',
      jsxImportSource: compilerOptions.jsxImportSource,
      tsconfigRaw: { compilerOptions: { experimentalDecorators, useDefineForClassFields, target } },
      define: {
        'import.meta': `${surroundings}.meta`,
        __filename: `${surroundings}.meta.filename`,
        __dirname: `${surroundings}.meta.dirname`,
        'require.resolve': `${surroundings}.resolve`,
      },
      sourcemap: 'inline',
      sourcesContent: false,
    })
    return code
  } catch (error) {
    const [fault] = (error as Partial<TransformFailure>).errors ?? []
    if (!fault) throw error
    const place = fault.location ? `:${fault.location.line}:${fault.location.column + 1}` : ''
    throw new LoadError(`${shortPath(file)}${place} has a syntax error: ${fault.text}`)
  }
}

interface TypeScript {
  transpileModule(text: string, options: object): { outputText: string; diagnostics: unknown[] }
}

/**
 * TypeORM and NestJS read the type of a decorated field, which only the project's own TypeScript can record.
 * The result is CommonJS, where an import that turns out to be a type is merely `undefined`.
 */
function withMetadata(fileName: string, text: string): string | undefined {
  const compilerOptions = {
    ...{ experimentalDecorators: true, emitDecoratorMetadata: true, esModuleInterop: true },
    ...{ module: 'commonjs', target: 'es2021', jsx: 'preserve', inlineSourceMap: true },
  }
  try {
    const typescript = createRequire(fileName)('typescript') as TypeScript
    const result = typescript.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true })
    return result.diagnostics.length === 0 ? result.outputText : undefined
  } catch {
    return undefined
  }
}
