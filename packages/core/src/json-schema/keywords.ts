import { pointerTo } from '../base/pointer'
import { isPlain, type Plain } from '../base/plain'
import { show } from '../base/show'
import type { Scope } from './document'
import { readNotes } from './notes'
import { readNumberRules } from './number-rules'
import { bounds, entries, stated, text, texts } from './raw'
import {
  ANY_OBJECT,
  type ArrayRules,
  type Choice,
  type Discriminator,
  type Keywords,
  type ObjectRules,
  type Rules,
} from './rules'
import { ANYTHING, ruled, type Subschema } from './subschema'
import { canonical, typeOf, TYPES, type JsonType } from './types'

/** Reads one schema, but none of those inside it. A keyword whose value is of the wrong type is passed over. */
export function readKeywords(raw: unknown, pointer: string, scope: Scope): Keywords {
  const { isSchema, read } = scope.document.options
  if (isSchema(raw)) return { rules: { foreign: read(raw) } }
  const isObject = typeof raw === 'object' && raw !== null && !Array.isArray(raw)
  const reader = new KeywordReader(isObject ? (raw as Plain) : {}, pointer, scope)
  if (!isObject) reader.noteFault(`Expected a schema at ${pointer}, but got ${show(raw)}.`)
  return reader.read()
}

class KeywordReader {
  private fault: Error | undefined

  constructor(
    private readonly raw: Plain,
    private readonly pointer: string,
    private readonly scope: Scope,
  ) {}

  read(): Keywords {
    const { raw, scope } = this
    const counts = scope.document.dialect.readsBesideRef || typeof raw.$ref !== 'string'
    const notes = readNotes(raw, scope)
    const all = [...this.references(), ...(counts ? this.list('allOf') : [])]
    const choices = counts ? this.choices(notes?.discriminator) : []
    const rules = counts ? this.rules() : undefined
    const nullable = raw.nullable === true || raw['x-nullable'] === true
    if (this.fault !== undefined) return { rules: { fault: this.fault } }
    return { rules, all, choices, nullable, notes }
  }

  noteFault(message: string): undefined {
    const { onFault, errorOf } = this.scope.document.options
    if (onFault) onFault(message)
    else this.fault ??= errorOf(message)
  }

  private references(): Subschema[] {
    const targets: Subschema[] = []
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const reference = this.raw[keyword]
      if (typeof reference !== 'string') continue
      const target = keyword === '$ref' ? this.scope.resolve(reference) : this.scope.resolveDynamic(reference)
      const advice = reference.startsWith('#')
        ? 'If this is part of a document, pass the whole of it, with a pointer.'
        : 'No reference is fetched: bundle its target into the document.'
      if (target) targets.push(target)
      else this.noteFault(`The reference "${reference}" at ${this.pointer} leads nowhere. ${advice}`)
    }
    return targets
  }

  private rules(): Rules | undefined {
    const { raw } = this
    // OpenAPI 3.1 marks an upload by its media type alone.
    const isUpload = !raw.contentEncoding && /^(?!text\/|.*json)./.test(text(raw.contentMediaType) ?? '')
    const encoding = raw.contentEncoding === 'base64' ? 'base64' : undefined
    const format = raw.type === 'file' ? 'binary' : (text(raw.format) ?? (isUpload ? 'binary' : encoding))
    const hasText = (raw.minLength ?? raw.maxLength ?? raw.pattern) !== undefined
    const [types, values] = [this.types(), this.values()]
    // No request could pass an enum of the wrong type, so its type alone is checked.
    const isUnlisted =
      this.scope.document.options.side === 'request' &&
      types &&
      !values?.some((value) => types.includes(typeOf(value)))
    return stated({
      types,
      values: isUnlisted ? undefined : values,
      format,
      text: hasText
        ? { ...bounds(raw.minLength, raw.maxLength), pattern: this.regex(raw.pattern) }
        : undefined,
      number: readNumberRules(raw, format),
      array: this.array(),
      object: this.object(),
      not: this.one('not'),
    })
  }

  private types(): JsonType[] | undefined {
    const { type } = this.raw
    if (type === undefined || type === null) return undefined
    const types = (Array.isArray(type) ? type : [type]).map((name) => TYPES.get(name))
    return types.includes(undefined)
      ? this.noteFault(`The type ${show(type)} at ${this.pointer} is not one of JSON Schema's.`)
      : (types as JsonType[])
  }

  private values(): readonly unknown[] | undefined {
    const { enum: listed, const: only } = this.raw
    if (!Array.isArray(listed)) return only === undefined ? undefined : [only]
    return only === undefined ? listed : listed.filter((value) => canonical(value) === canonical(only))
  }

  private array(): ArrayRules | undefined {
    const { items, prefixItems, unevaluatedItems, contains, minItems, maxItems, uniqueItems } = this.raw
    if (
      (items ?? prefixItems ?? unevaluatedItems ?? contains ?? minItems ?? maxItems ?? uniqueItems) ===
      undefined
    )
      return undefined
    const isTuple = Array.isArray(items)
    const schema = this.one('contains')
    return {
      ...bounds(minItems, maxItems),
      prefix: this.list(isTuple ? 'items' : 'prefixItems'),
      rest: this.one(isTuple ? 'additionalItems' : 'items'),
      unevaluated: this.one('unevaluatedItems'),
      contains: schema && { ...bounds(this.raw.minContains ?? 1, this.raw.maxContains), schema },
      unique: uniqueItems === true,
    }
  }

  private object(): ObjectRules | undefined {
    const { properties, patternProperties, required, minProperties, maxProperties } = this.raw
    const additional = this.one('additionalProperties')
    const unevaluated = this.one('unevaluatedProperties')
    const names = this.one('propertyNames')
    const bound = minProperties ?? maxProperties
    const listed = Array.isArray(required) ? required : undefined
    if (
      (properties ?? patternProperties ?? listed ?? additional ?? unevaluated ?? names ?? bound) === undefined
    )
      return undefined
    return {
      ...bounds(minProperties, maxProperties),
      properties: isPlain(properties) ? new Map(this.byName('properties')) : undefined,
      required: texts(listed),
      patterns: this.byName('patternProperties').flatMap(([source, schema]) => {
        const pattern = this.regex(source)
        return pattern ? [[pattern, schema] as const] : []
      }),
      additional,
      unevaluated,
      names,
    }
  }

  private choices(discriminator: Discriminator | undefined): Choice[] {
    const choices: Choice[] = []
    for (const kind of ['oneOf', 'anyOf'] as const) {
      const branches = this.list(kind)
      if (branches.length > 0) choices.push({ kind, branches, discriminator })
    }
    const test = this.one('if')
    if (test)
      choices.push({
        kind: 'if',
        branches: [test, this.one('then') ?? ANYTHING, this.one('else') ?? ANYTHING],
      })
    const having = (required: string[]): Subschema =>
      ruled({ types: ['object'], object: { ...ANY_OBJECT, required } })
    for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas'])
      for (const [key, need] of entries(this.raw[keyword])) {
        const then = Array.isArray(need) ? having(texts(need)) : this.inner(need, keyword, key)
        choices.push({ kind: 'if', branches: [having([key]), then, ANYTHING] })
      }
    return choices
  }

  /** With the `u` flag, as the standard asks, or else without, as many documents need. */
  private regex(source: unknown): RegExp | undefined {
    if (typeof source !== 'string') return undefined
    // Read as the standard says, `/^a$/` matches nothing.
    const [, meant, flags = ''] = /^\/(\^.*)\/(i?)[gmu]*$/.exec(source) ?? []
    if (meant)
      this.noteFault(`The pattern ${show(source)} at ${this.pointer} must be written without its slashes.`)
    for (const unicode of ['u', ''])
      try {
        return new RegExp(meant ?? source, unicode + flags)
      } catch {
        continue
      }
    return this.noteFault(`The pattern ${show(source)} at ${this.pointer} is not a JavaScript regex.`)
  }

  private one(keyword: string): Subschema | undefined {
    const raw = this.raw[keyword]
    return raw === undefined || raw === null
      ? undefined
      : this.scope.schema(raw, `${this.pointer}/${keyword}`)
  }

  private list(keyword: string): Subschema[] {
    const raws = this.raw[keyword]
    return Array.isArray(raws) ? raws.map((raw, i) => this.inner(raw, keyword, i)) : []
  }

  private byName(keyword: string): (readonly [string, Subschema])[] {
    return entries(this.raw[keyword]).map(([key, raw]) => [key, this.inner(raw, keyword, key)])
  }

  private inner(raw: unknown, keyword: string, key: string | number): Subschema {
    return this.scope.schema(raw, pointerTo(`${this.pointer}/${keyword}`, key))
  }
}
