import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockMany } from '../../src'
import { failure, majors } from '../support'

const inline = { images: 'inline', seed: 1 } as const
const START = 'data:image/svg+xml;base64,'

const svgOf = (url) => (url.startsWith(START) ? atob(url.slice(START.length)) : url)
const initialsOf = (url) =>
  />([^<]*)<\/text>/.exec(svgOf(url))?.[1].replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))

describe.each(majors)('inline images on $name', ({ z }) => {
  const url = z.string().url()

  test('replace the links to pictures, and nothing else', () => {
    const schema = z.object({
      name: z.string(),
      price: z.number(),
      thumbnail: z.string(),
      logoUrl: url.nullable(),
      images: z.array(url),
      website: url,
      videoUrl: url,
    })
    const { thumbnail, logoUrl, images, ...rest } = mock(schema, {}, inline)
    for (const picture of [thumbnail, logoUrl, ...images]) expect(svgOf(picture)).toMatch(/^<svg .*<\/svg>$/)
    expect(mock(schema, {}, { seed: 1 })).toMatchObject({
      ...rest,
      logoUrl: expect.stringMatching(/^https:/),
    })
  })

  test('differ from row to row, and repeat for a seed', () => {
    const rows = () => mockMany(z.object({ imageUrl: url }), 20, {}, inline).map(({ imageUrl }) => imageUrl)
    expect(new Set(rows()).size).toBe(20)
    expect(rows()).toEqual(rows())
  })

  test('show the initials of the person whose avatar it is', () => {
    const text = z.string()
    const of = (shape, overrides) => mock(z.object(shape), overrides, inline)
    expect(initialsOf(of({ avatar: url, name: text }, { name: 'émile van Zola' }).avatar)).toBe('ÉZ')
    expect(
      initialsOf(
        of({ photo: url, first_name: text, last_name: text }, { first_name: 'Ann', last_name: "O'Neil" })
          .photo,
      ),
    ).toBe('AO')
    expect(initialsOf(of({ avatar: z.object({ url }), name: text }, { name: 'Bo Li' }).avatar.url)).toBe('BL')
    const post = of({ name: text, authorAvatarUrl: url, authorName: text }, { authorName: 'Cy Dee' })
    expect(initialsOf(post.authorAvatarUrl)).toBe('CD')
    const user = of({ avatarUrl: url, name: text }, {})
    expect(initialsOf(user.avatarUrl)[0]).toBe(user.name[0])
  })

  test('let no name add markup', () => {
    const schema = z.object({ name: z.string(), avatar: url })
    const svg = (name) => svgOf(mock(schema, { name }, inline).avatar)
    expect(svg('</text><script>&"')).toBe(svg('T S'))
    expect(svg('<&>')).not.toContain('<text')
  })

  test('take the size that the record states', () => {
    const schema = z.object({ image: z.object({ url, width: z.number(), height: z.number() }) })
    const { image } = mock(schema, { image: { width: 300, height: 90 } }, inline)
    expect(svgOf(image.url)).toContain('width="300" height="90"')
  })

  test('yield to checks, overrides and defaults', () => {
    const schema = z.object({
      avatar: url.max(255),
      logo: url.max(100),
      photo: url.startsWith('https://'),
      cover: url.refine((text) => !text.startsWith('data:')),
      banner: url.optional().refine((text) => text?.startsWith('http')),
      icon: url,
      image: url.default('https://example.com/none.png'),
    })
    const { avatar, ...links } = mock(schema, { icon: 'https://example.com/i.png' }, inline)
    expect(svgOf(avatar)).toMatch(/^<svg/)
    for (const link of Object.values(links)) expect(link).toMatch(/^https:/)
  })
})

test('an inline image replaces an example that links to a picture', () => {
  const avatar_url = z4.url().meta({ examples: ['https://example.com/u/1'] })
  expect(svgOf(mock(z4.object({ avatar_url }), {}, inline).avatar_url)).toMatch(/^<svg/)
})

test('the option is checked', () => {
  expect(failure(() => mock(z4.string(), undefined, { images: true } as never)).message).toContain(
    '"link" or "inline"',
  )
})
