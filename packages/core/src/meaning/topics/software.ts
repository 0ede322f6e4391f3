import { isPlain } from '../../base/plain'
import { slugOf } from '../ascii'
import { partsOf } from '../content'
import { whole } from '../fit/number'
import { prose } from '../fit/prose'
import { exact, oneOf } from '../fit/text'
import { beside, either, type Guesser, type Guessers, type Make, when } from '../guesser'
import { siblingKey } from '../outline'
import { isOf } from '../subject'
import { ipAddress } from './web'

const BRANCH = 0x6272616e

/** A name such as `checkout-flow-api`, the same for each field of the record. */
const projectName: Make<string> = (context) => {
  const random = context.identity()
  const feature = slugOf(random.pick(partsOf(context.locale, 'feature')))
  return (
    feature +
    random.pick(['', '-api', '-ui', '-service', '-sdk', '-worker', '-docs', '-kit', '-cli', '-core'])
  )
}

export const repositoryName: Guesser = exact(undefined, projectName)

export const repositoryDescription: Guesser = prose((context) => {
  const random = context.identity()
  const feature = random.pick(partsOf(context.locale, 'feature'))
  return random.pick([
    `The ${feature} and its tests.`,
    `A small, fast ${feature} for web apps.`,
    `Everything behind our ${feature}.`,
  ])
})

/** `owner/name`. */
const repositoryPath: Guesser = (field) => {
  const [name, owner] = [siblingKey(field, 'name'), siblingKey(field, 'owner')]
  return exact(undefined, (context) => {
    const [named, owned] = [context.value(name), context.value(owner)]
    const login = isPlain(owned) ? (owned.login ?? owned.username) : undefined
    return `${typeof login === 'string' ? login : 'acme'}/${typeof named === 'string' ? named : projectName(context)}`
  })(field)
}

/** What changes are merged into is the main branch. */
function branch(prefix = ''): Guesser {
  return (field) => {
    const isMain = [...field.words, field.outline.noun].some((word) =>
      /^(default|base|target|production)$/.test(word),
    )
    return exact(undefined, (context) => {
      const random = context.shared(BRANCH)
      const feature = slugOf(random.pick(partsOf(context.locale, 'feature')))
      return prefix + (isMain ? 'main' : `${random.pick(['feature', 'fix'])}/${feature}`)
    })(field)
  }
}

/** Repositories, builds and what runs them. */
export const software = (): Guessers => ({
  'full name, name with owner, path with namespace': when(isOf('repository'), repositoryPath),
  'branch, branch name, head ref, base ref, git ref, commit ref': branch(),
  ref: beside('sha commit commitsha', branch()),
  label: beside('sha', beside('ref', branch('acme:'))),
  language: when(isOf('repository'), oneOf('TypeScript|Python|Go|Rust|Java|Ruby')),
  tag: beside('commit sha branch', oneOf('v1.4.0|v1.4.1|v1.5.0|v2.0.0')),
  address: when(isOf('server'), ipAddress),
  'license, licence': oneOf('MIT|Apache-2.0|BSD-3-Clause|GPL-3.0'),
  framework: oneOf('nextjs|vite|django|rails|express'),
  'command, cmd, script': oneOf('npm run build|npm test|npm start|make deploy'),
  'arch, architecture': oneOf('x64|arm64'),
  'exit code': whole(0, 1),
  'version, semver': either(
    exact(undefined, ({ random }) => `${random.int(1, 4)}.${random.int(0, 12)}.${random.int(0, 9)}`),
    whole(1, 9),
  ),
  'cron, schedule': oneOf('0 9 * * 1|*/15 * * * *|0 0 * * *|30 6 1 * *'),
  'environment, env': oneOf('production|staging|development'),
  'database, database name, db name, db user, database user': oneOf('app|main|shop'),
  region: beside(
    'ip cpu vcpus memory runtime bucket cluster provider',
    oneOf('us-east-1|us-west-2|eu-central-1'),
  ),
  'aws region, s 3 region': oneOf('us-east-1|us-west-2|eu-central-1'),
})
