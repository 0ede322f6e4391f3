import { isPlain } from '../../base/plain'
import { slugOf } from '../ascii'
import { partsOf } from '../content'
import { whole } from '../fit/number'
import { prose } from '../fit/prose'
import { exact } from '../fit/text'
import { beside, either, type Guesser, type Guessers, type Make, when } from '../guesser'
import { siblingKey } from '../outline'
import { guesserOf } from '../row-guesser'
import { isOf } from '../subject'
import { ipAddress } from './web'

const BRANCH = 0x6272616e
const VERSION = 0x76657273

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

/** A tag such as `v1.4.0`, the same for each field of the record. */
export const releaseName: Guesser = exact(undefined, (context) => {
  const index = context.place.position ?? 0
  return `v${context.shared(VERSION).int(1, 3)}.${index + context.shared(VERSION + 1).int(0, 9)}.0`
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
      /^(default|base|target|production|main|mainbranch)$/.test(word),
    )
    return exact(undefined, (context) => {
      if (isMain) return `${prefix}main`
      const { record } = context
      const random = context.shared(BRANCH)
      // A branch is about the feature that the title of its pull request names.
      const titled = [record, record?.nesting?.outer].find((each) => each?.outline.find('title'))
      const title = String(titled?.value(titled.outline.find('title') as string)).toLowerCase()
      const features = partsOf(context.locale, 'feature')
      const feature = slugOf(features.find((each) => title.includes(each)) ?? random.pick(features))
      return `${prefix}${random.pick(['feature', 'fix'])}/${feature}`
    })(field)
  }
}

/** Repositories, builds and what runs them. */
export const software = (): Guessers => ({
  'repository name': repositoryName,
  'release name': releaseName,
  'full name, name with owner, path with namespace': when(isOf('repository'), repositoryPath),
  'branch, branch name, head ref, base ref, git ref, commit ref, commitish, mainbranch': branch(),
  ref: beside('sha commit commitsha', branch()),
  label: beside('sha', beside('ref', branch('acme:'))),
  tag: beside('commit sha branch', releaseName),
  address: when(isOf('server', 'device'), ipAddress),
  'version, semver': either(
    exact(undefined, ({ random }) => `${random.int(1, 4)}.${random.int(0, 12)}.${random.int(0, 9)}`),
    whole(1, 9),
  ),
  region: when(
    (field) => !siblingKey(field, 'city country'),
    beside('ip cpu vcpus memory runtime bucket cluster provider', guesserOf('>aws region')),
  ),
})
