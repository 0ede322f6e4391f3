import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const root = new URL('..', import.meta.url)
const read = (file) => readFileSync(new URL(`dist/${file}`, root), 'utf8')
const CLIENT = /^(['"]use strict['"];\s*)?['"]use client['"]/

test.each([
  ['module', (name) => `await import('${name}')`],
  ['commonjs', (name) => `require('${name}')`],
])("core's functions run under the react-server condition (%s)", (type, load) => {
  const script = `
    const { mock } = ${load('@mocksmith/react')}
    const { z } = ${load('zod')}
    const { useState } = ${load('react')}
    console.log(typeof useState, mock(z.object({ name: z.string() }), { name: 'Ada' }).name)`
  const flags = ['--conditions=react-server', `--input-type=${type}`, '-e', script]
  expect(execFileSync(process.execPath, flags, { cwd: root, encoding: 'utf8' })).toBe('undefined Ada\n')
})

test.each(['mjs', 'cjs'])(
  'the entry is no client module, and each of our files that it loads is (%s)',
  (extension) => {
    const entry = read(`index.${extension}`)
    expect(entry).not.toMatch(CLIENT)
    const files = [...entry.matchAll(/"\.\/([\w-]+\.[cm]js)"/g)].map((match) => match[1])
    expect(files).toHaveLength(3)
    for (const file of files) expect(read(file)).toMatch(CLIENT)
  },
)
