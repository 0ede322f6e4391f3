import { expect, test } from 'vitest'
import { PACKAGES, ROOT } from '../lib/packages.mjs'
import { readJson, run } from './support.mjs'

/** Pinned, so that a host's next release cannot fail CI. `PEERS=latest` asks the registry instead. */
const NEWEST = {
  jest: '30.5.2',
  react: '19.3.1',
  storybook: '11.0.5',
  vitest: '5.1.2',
  vue: '3.5.48',
  zod: '4.6.7',
}

const ranges = PACKAGES.flatMap((name) =>
  Object.entries(readJson(ROOT, 'packages', name, 'package.json').peerDependencies ?? {}),
)

const versionsOf = async (spec) =>
  [JSON.parse(await run(ROOT, 'npm', 'view', '--json', '--loglevel=silent', spec, 'version'))].flat()

// A new user gets the newest release, and npm refuses to install it beside a range that leaves it out.
test.concurrent.each([...new Map(ranges.map((entry) => [entry.join('@'), entry])).values()])(
  'the peer range of %s, %s, admits its newest release',
  async (name, range) => {
    const [newest] = process.env.PEERS === 'latest' ? await versionsOf(`${name}@latest`) : [NEWEST[name]]
    expect(await versionsOf(`${name}@${range}`)).toContain(newest)
  },
)
