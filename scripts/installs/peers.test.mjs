import { expect, test } from 'vitest'
import { PACKAGES, ROOT } from '../lib/packages.mjs'
import { readJson, run } from './support.mjs'

const ranges = PACKAGES.flatMap((name) =>
  Object.entries(readJson(ROOT, 'packages', name, 'package.json').peerDependencies ?? {}),
)

const versionsOf = async (spec) =>
  [JSON.parse(await run(ROOT, 'npm', 'view', '--json', '--loglevel=silent', spec, 'version'))].flat()

// A new user gets the newest release, and npm refuses to install it beside a range that leaves it out.
test.concurrent.each([...new Map(ranges.map((entry) => [entry.join('@'), entry])).values()])(
  'the peer range of %s, %s, admits its newest release',
  async (name, range) => {
    const [newest] = await versionsOf(`${name}@latest`)
    expect(await versionsOf(`${name}@${range}`)).toContain(newest)
  },
)
