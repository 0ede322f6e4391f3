export const NOT_MODIFIED = 304

/** The value of a `Content-Type` header, in lower case and without its parameters. */
export function mediaTypeOf(contentType: string | null): string {
  return (contentType ?? '').replace(/;.*/s, '').trim().toLowerCase()
}
