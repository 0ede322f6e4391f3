import { Command, Option } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import * as parse from './arguments'
import type { DataFlags, GenerateFlags, LearnFlags, ServeFlags, VerifyFlags } from './arguments'

const FILE = 'an OpenAPI or JSON Schema file, or code that exports schemas, a contract, a db or an api'

const GENERATE_EXAMPLES = [
  'mocksmith generate src/schemas.ts User -n 1000 --seed 1 -o users.csv',
  'mocksmith generate src/schemas.ts User --set role=admin --set address.city=Oslo',
  'mocksmith generate openapi.yaml Pet -n 3',
  'mocksmith generate src/schemas.ts --format csv -o fixtures/',
  'mocksmith generate mocks/db.ts -o seed.sql --dialect postgres --case snake',
]
const SERVE_EXAMPLES = [
  'mocksmith serve openapi.yaml',
  'mocksmith serve mocks/api.ts --scenario empty',
  'mocksmith serve src/schemas.ts --port 3000 --delay 200 --state mock-state.json',
  'mocksmith serve mocks/db.ts --cors https://preview.example.com',
  "mocksmith serve mocks/api.ts --proxy http://localhost:8080 --real 'GET /customers*'",
]
const VERIFY_EXAMPLES = [
  'mocksmith verify mocks/api.ts --against http://localhost:8080 -H "Authorization: Bearer $TOKEN"',
  'mocksmith verify openapi.yaml --har session.har --json',
]
const LEARN_EXAMPLES = [
  'mocksmith learn src/schemas.ts Customer customers.json -o mocksmith.profile.json',
  'mocksmith learn openapi.yaml session.har --keep plan,status -o mocksmith.profile.json',
]
const CHECK_EXAMPLES = [
  'mocksmith check src/schemas.ts',
  'mocksmith check src/schemas/*.ts',
  'mocksmith check openapi.yaml',
]

/** The command line. Each command imports its code only when it runs, so that `--help` is quick. */
export function createProgram(): Command {
  const program = new Command('mocksmith')
    .description(manifest.description)
    .version(manifest.version, '-v, --version')
    .showHelpAfterError('Add --help to see the options and some examples.')
    .exitOverride()
    .addHelpText(
      'after',
      examples([SERVE_EXAMPLES, GENERATE_EXAMPLES, CHECK_EXAMPLES].flatMap((each) => each.slice(0, 1))),
    )
  addGenerate(program)
  addServe(program)
  addVerify(program)
  addLearn(program)
  addExplain(program)
  program
    .command('check')
    .description('list the schemas that need a hint to be mocked, and exit with 1 if any do')
    .argument('<file...>', FILE)
    .option('--profile <file>', 'also list the places where this profile no longer fits', parse.nonEmpty)
    .addHelpText('after', examples(CHECK_EXAMPLES))
    .action(async (files: string[], flags: { profile?: string }) =>
      (await import('./check/check')).check(files, flags),
    )
  return program
}

function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('write mock data as JSON, NDJSON, CSV or SQL')
    .argument('<file>', FILE)
    .argument('[export]', 'the schema, factory, db or table to write (default: every table)')
    .option(
      '-o, --output <path>',
      'a file, or a folder for one file a table (default: standard output)',
      parse.nonEmpty,
    )
    .addOption(
      new Option('-f, --format <format>', "default: the output's extension, or json").choices(parse.FORMATS),
    )
  addDataOptions(command, 'a fixed date')
    .option(
      '--start <index>',
      'the index of the first row, to split a set among machines',
      parse.wholeNumber(),
    )
    .option('--set <path=value>', 'give a field this value in every row; may be repeated', parse.assignments)
    .optionsGroup('CSV and SQL:')
    .addOption(new Option('--case <case>', 'write userId as user_id').choices(['snake']))
    .option('--no-escape-formulas', "CSV: put no ' before text that a spreadsheet would run")
    .addOption(new Option('--dialect <dialect>', 'SQL: default postgres').choices(parse.DIALECTS))
    .option(
      '--table <name>',
      "SQL: the table for a single schema (default: from the export's name)",
      parse.nonEmpty,
    )
    .option('--native-arrays', 'Postgres: write lists of plain values as arrays, not as JSON')
    .addHelpText('after', examples(GENERATE_EXAMPLES))
    .action(async (file: string, name: string | undefined, flags: GenerateFlags) =>
      (await import('./generate/generate')).generate(file, name, flags),
    )
}

function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('run a REST API with state, and a page for browsing it')
    .argument('<file>', FILE)
    .option('-p, --port <port>', '0 picks a free port', parse.wholeNumber(65535), 3000)
    .option('--base <path>', 'a path to put before every route, such as /api', parse.nonEmpty)
    .option('--delay <ms>', 'wait before each answer: 200, or a range such as 100-800', parse.delay)
    .option('--state <file>', 'keep writes in this JSON file across restarts', parse.nonEmpty)
    .option('--scenario <name>', "start with one of the api's scenarios", parse.nonEmpty)
  addDataOptions(command, 'today')
    .optionsGroup('The real API:')
    .option('--proxy <url>', 'forward the --real routes to this API, and any that the mock lacks')
    .option(
      '--real <route>',
      "a route to forward, such as 'GET /customers*'; may be repeated",
      parse.repeated,
    )
    .optionsGroup('Access from elsewhere:')
    .option('--host <address>', 'the address to listen on', parse.nonEmpty, '127.0.0.1')
    .option(
      '--cors <origin>',
      "let pages of this origin call the API, or '*'; may be repeated",
      parse.origins,
    )
    .option(
      '--allow-host <name>',
      "answer to this name in the Host header, or '*'; may be repeated",
      parse.hostNames,
    )
    .addHelpText('after', examples(SERVE_EXAMPLES))
    .action(async (file: string, flags: ServeFlags) => (await import('./serve/serve')).serve(file, flags))
}

function addVerify(program: Command): void {
  program
    .command('verify')
    .description("hold a real API's answers against the contract, and exit with 1 if they have drifted")
    .argument('<file>', FILE)
    .option('--against <url>', 'the real API, which is sent only GET requests')
    .option('--har <file>', 'a recording of the real API; may be repeated', parse.repeated)
    .option('-H, --header <header>', "as in 'Authorization: Bearer …'; may be repeated", parse.repeated)
    .option('--param <name=value>', 'a parameter that no list gives; may be repeated', parse.assignments)
    .option('--strict', 'fail on an unknown field too')
    .option('--json', 'print the report as JSON')
    .option('--timeout <ms>', 'for each request', parse.wholeNumber(parse.MAX_DELAY, 1), 10_000)
    .option('--concurrency <requests>', 'how many are under way at once', parse.wholeNumber(64, 1), 4)
    .addHelpText('after', examples(VERIFY_EXAMPLES))
    .action(async (file: string, flags: VerifyFlags) =>
      (await import('./real/verify/verify')).verify(file, flags),
    )
}

function addLearn(program: Command): void {
  program
    .command('learn')
    .description('read real records, and write a profile that makes mocks look like them')
    .usage('[options] <file> [export] <records...>')
    .argument('<file>', FILE)
    .argument(
      '<records...>',
      'files of JSON, NDJSON or HAR, after the export or table that they are of (default: any table)',
    )
    .option(
      '-o, --output <path>',
      'the profile to write or add to (default: standard output)',
      parse.nonEmpty,
    )
    .option(
      '--keep [paths]',
      'also store short words and links: at these paths, with commas between, or else at all',
      parse.keep,
    )
    .addHelpText('after', examples(LEARN_EXAMPLES))
    .action(async (file: string, rest: string[], flags: LearnFlags) =>
      (await import('./learn/learn')).learn(file, rest, flags),
    )
}

function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say where each value comes from, and what would change it')
    .argument('<file>', FILE)
    .argument('[export]', "the schema or factory to explain (default: a contract's operations)")
    .option('--seed <seed>', 'of the sample values', parse.seed)
    .option('--locale <locale>', 'a faker locale, such as de or pt_BR', parse.nonEmpty)
    .option('--profile <file>', 'a profile that "learn" has written', parse.nonEmpty)
    .option('--no-realistic', 'explain the values that mock() gives by default')
    .addHelpText(
      'after',
      examples(['mocksmith explain src/schemas.ts Customer', 'mocksmith explain openapi.yaml']),
    )
    .action(async (file: string, name: string | undefined, flags: DataFlags) =>
      name === undefined
        ? (await import('./explain/operations')).explainOperations(file)
        : (await import('./explain/schema')).explainSchema(file, name, flags),
    )
}

function addDataOptions(command: Command, defaultDate: string): Command {
  return command
    .helpOption('-h, --help', 'display help for command')
    .optionsGroup('Data:')
    .option(
      '-n, --count <rows>',
      "the number of rows, in each table (default: the table's count, or 10)",
      parse.wholeNumber(),
    )
    .option('--seed <seed>', 'a number or a word; the same seed gives the same data', parse.seed)
    .option('--locale <locale>', 'a faker locale, such as de or pt_BR', parse.nonEmpty)
    .option(
      '--ref-date <date>',
      `the "now" of dates: 2030-01-31, or today (default: ${defaultDate})`,
      parse.nonEmpty,
    )
    .option('--profile <file>', 'make the data like the real records that "learn" has read', parse.nonEmpty)
    .option('--no-realistic', 'fill every optional field, and spread values evenly')
}

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`
}
