import Module from 'node:module'

// Vite's aliases reach only our own files. This gives Testing Library and react-dom the same React 18.
const resolve = Module._resolveFilename
const here = Object.assign(new Module(import.meta.filename), {
  filename: import.meta.filename,
  paths: Module._nodeModulePaths(import.meta.dirname),
})

Module._resolveFilename = (request, parent, ...rest) => {
  const aliased = request.replace(/^(react|react-dom)(?=\/|$)/, '$118')
  return resolve(aliased, aliased === request ? parent : here, ...rest)
}
