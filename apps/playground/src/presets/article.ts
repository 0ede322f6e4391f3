import { jsonSchema } from '@mocksmith/core'

export const Article = jsonSchema<{ slug: string }>({
  type: 'object',
  required: ['title', 'slug', 'publishedAt'],
  properties: {
    title: { type: 'string', maxLength: 80 },
    slug: { type: 'string', pattern: '^[a-z0-9-]+$' },
    tags: { type: 'array', items: { type: 'string' }, uniqueItems: true },
    publishedAt: { type: 'string', format: 'date-time' },
  },
})
