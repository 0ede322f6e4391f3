// @vitest-environment jsdom
// What the manual says of components that the React Compiler has memoised.
import { transformSync } from '@babel/core'
import { render } from '@testing-library/react'
import { createElement } from 'react'
import { c } from 'react/compiler-runtime'
import { runInThisContext } from 'node:vm'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { useMock } from '../src'

const Price = z.object({ currency: z.string(), format: z.custom((value) => typeof value === 'function') })

/** What a component with this body shows for dollars and then for euros, and whether it was compiled. */
function shownBy(body) {
  const { code } = transformSync(`function Tag({ currency }) { ${body} }`, {
    plugins: ['babel-plugin-react-compiler'],
    filename: 'Tag.js',
    configFile: false,
    cwd: import.meta.dirname,
  })
  const source = `(_c, useMock, Price) => { ${code.replace(/^import .*/, '')}; return Tag }`
  const Tag = runInThisContext(source)(c, useMock, Price)
  const { container, rerender, unmount } = render(createElement(Tag, { currency: '$' }))
  const first = container.textContent
  rerender(createElement(Tag, { currency: '€' }))
  const texts = [first, container.textContent]
  unmount()
  return { texts, isCompiled: code.includes('_c(') }
}

const STALE = 'const price = useMock(Price, { format: (n) => currency + n }); return price.format(5)'

test('data follows its props', () => {
  const body = 'const price = useMock(Price, { currency, format: String }); return price.currency.concat(5)'
  expect(shownBy(body)).toEqual({ texts: ['$5', '€5'], isCompiled: true })
})

test("the result of a mock's function is kept when only its closure changes", () => {
  expect(shownBy(STALE)).toEqual({ texts: ['$5', '$5'], isCompiled: true })
})

test('a function that is put beside the mock follows its closure', () => {
  const body = `const data = useMock(Price, { format: String })
    const price = { ...data, format: (n) => currency + n }
    return price.format(5)`
  expect(shownBy(body)).toEqual({ texts: ['$5', '€5'], isCompiled: true })
})

test("'use no memo' also mends it", () => {
  expect(shownBy(`'use no memo'; ${STALE}`)).toEqual({ texts: ['$5', '€5'], isCompiled: false })
})
