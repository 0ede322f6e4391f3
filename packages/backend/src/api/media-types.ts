export const JSON_TYPE = 'application/json'
export const FORM_TYPE = 'application/x-www-form-urlencoded'

/** Without its parameters, and in lower case. */
export function mediaTypeOf(header: string): string {
  return (header.split(';')[0] as string).trim().toLowerCase()
}

export function isJsonType(type: string): boolean {
  return /[/+]json$/.test(type)
}

export function isTextType(type: string): boolean {
  return /^text\/|json[l\-\w]*$|[/+-](xml|yaml|javascript|graphql|sql|csv|jwt|urlencoded)$/.test(type)
}

/** Whether a range, such as `image/*`, has this type in it. */
export function isWithin(type: string, range: string): boolean {
  const [before = '', after] = range === '*/*' ? ['', ''] : range.split('*')
  return after === undefined ? type === range : type.startsWith(before) && type.endsWith(after)
}
