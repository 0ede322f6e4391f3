// Parts of three public APIs of different styles, written as a new user would. What only the product's own rules
// could tell takes a handler or an option.
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { linkIn, pagesOf, pluck, served } from './client'

const number = z.coerce.number().int()
const time = z.iso.datetime()

describe('Conduit: envelopes, slugs, offsets and a login', () => {
  const Profile = z.object({
    username: z.string(),
    bio: z.string().nullable(),
    image: z.url().nullable(),
    following: z.boolean(),
  })
  const User = Profile.omit({ following: true }).extend({ email: z.email(), token: z.string() })
  const Article = z.object({
    slug: z.string(),
    title: z.string(),
    description: z.string(),
    body: z.string(),
    tagList: z.array(z.string()),
    createdAt: time,
    updatedAt: time,
    favorited: z.boolean(),
    favoritesCount: z.int(),
    author: Profile,
  })
  const Comment = z.object({
    id: z.int(),
    createdAt: time,
    updatedAt: time,
    body: z.string(),
    author: Profile,
  })
  const Draft = Article.pick({ title: true, description: true, body: true }).extend({
    tagList: z.array(z.string()).optional(),
  })
  const [user, article, profile] = [
    z.object({ user: User }),
    z.object({ article: Article }),
    z.object({ profile: Profile }),
  ]
  const articles = z.object({ articles: z.array(Article.omit({ body: true })), articlesCount: z.int() })
  const page = z.object({ limit: number.default(20), offset: number.default(0) })
  const login = z.object({ email: z.email(), password: z.string() })
  const conduit = (options?) =>
    served(
      {
        'POST /api/users/login': { body: z.object({ user: login }), response: user },
        'POST /api/users': {
          body: z.object({ user: login.extend({ username: z.string() }) }),
          responses: { 201: user },
        },
        'GET /api/user': { response: user, auth: true },
        'PUT /api/user': {
          body: z.object({ user: User.omit({ token: true }).partial() }),
          response: user,
          auth: true,
        },
        'GET /api/profiles/:username': profile,
        'POST /api/profiles/:username/follow': { response: profile, auth: true },
        'GET /api/articles': {
          query: page.extend({ tag: z.string().optional(), author: z.string().optional() }),
          response: articles,
        },
        'GET /api/articles/feed': { query: page, response: articles, auth: true },
        'POST /api/articles': { body: z.object({ article: Draft }), responses: { 201: article }, auth: true },
        'GET /api/articles/:slug': article,
        'PUT /api/articles/:slug': {
          body: z.object({ article: Draft.partial() }),
          response: article,
          auth: true,
        },
        'DELETE /api/articles/:slug': { responses: { 204: null }, auth: true },
        'POST /api/articles/:slug/favorite': { response: article, auth: true },
        'GET /api/articles/:slug/comments': z.object({ comments: z.array(Comment) }),
        'POST /api/articles/:slug/comments': {
          body: z.object({ comment: Comment.pick({ body: true }) }),
          response: z.object({ comment: Comment }),
          auth: true,
        },
        'DELETE /api/articles/:slug/comments/:id': { responses: { 204: null }, auth: true },
      },
      { tables: { articles: { count: 25 } }, ...options },
    )
  const jake = { username: 'jake', email: 'jake@example.com', password: 'secret' }
  const draft = {
    title: 'How to train your dragon',
    description: 'Ever wonder how?',
    body: 'Believe.',
    tagList: ['dragons'],
  }

  test('list: walks all articles by offset', async () => {
    const { read } = conduit()
    const pages = await Promise.all(
      [0, 10, 20].map((offset) => read(`/api/articles?limit=10&offset=${offset}`)),
    )
    expect(pluck(pages, 'articlesCount')).toEqual([25, 25, 25])
    expect(new Set(pages.flatMap((each) => pluck(each.articles, 'slug'))).size).toBe(25)
  })

  test('list: filters by tag and by author', async () => {
    const { read } = conduit()
    const { author, tagList } = (await read('/api/articles')).articles.find((each) => each.tagList.length > 0)
    const [byTag, byAuthor] = [
      await read(`/api/articles?tag=${tagList[0]}`),
      await read(`/api/articles?author=${author.username}`),
    ]
    expect(new Set(byTag.articles.map((each) => each.tagList.includes(tagList[0])))).toEqual(new Set([true]))
    expect(new Set(byAuthor.articles.map((each) => each.author.username))).toEqual(new Set([author.username]))
  })

  test('read: an article of the feed, and its author', async () => {
    const { read } = conduit()
    const [first] = (await read('/api/articles/feed')).articles
    expect((await read(`/api/articles/${first.slug}`)).article).toMatchObject(first)
    expect((await read(`/api/profiles/${first.author.username}`)).profile).toEqual(first.author)
  })

  test('write: signs up, changes the user, and signs in again', async () => {
    const { post, put, read } = conduit()
    await post('/api/users', { user: jake })
    await put('/api/user', { user: { bio: 'I work at a farm' } })
    await post('/api/users', { user: { ...jake, username: 'ann', email: 'ann@example.com' } })
    const { body } = await post('/api/users/login', { user: { email: jake.email, password: 'secret' } })
    expect(body.user).toMatchObject({ username: 'jake', email: jake.email, bio: 'I work at a farm' })
    expect(await read('/api/user')).toEqual(body)
  })

  test('write: publishes, edits and deletes an article', async () => {
    const { post, put, get, remove, read } = conduit()
    await post('/api/users', { user: jake })
    const made = (await post('/api/articles', { article: draft })).body.article
    expect(made).toMatchObject({
      ...draft,
      slug: 'how-to-train-your-dragon',
      favoritesCount: 0,
      author: { username: 'jake' },
    })
    await put(`/api/articles/${made.slug}`, { article: { body: 'With two hands' } })
    expect((await read(`/api/articles/${made.slug}`)).article).toMatchObject({
      ...draft,
      body: 'With two hands',
    })
    await remove(`/api/articles/${made.slug}`)
    expect((await get(`/api/articles/${made.slug}`)).status).toBe(404)
  })

  test('write: comments on a new article, and takes it back', async () => {
    const { post, remove, read } = conduit()
    const path = `/api/articles/${(await post('/api/articles', { article: draft })).body.article.slug}/comments`
    const { comment } = (await post(path, { comment: { body: 'Thanks' } })).body
    expect((await read(path)).comments).toEqual([comment])
    await remove(`${path}/${comment.id}`)
    expect((await read(path)).comments).toEqual([])
  })

  test('write: favours an article, with a handler', async () => {
    const favour = ({ params, db, next }) => {
      db.articles.update(params.slug, {
        favorited: true,
        favoritesCount: db.articles.get(params.slug).favoritesCount + 1,
      })
      return next()
    }
    const { post, read } = conduit({ routes: { 'POST /api/articles/:slug/favorite': favour } })
    const { slug } = (await post('/api/articles', { article: draft })).body.article
    await post(`/api/articles/${slug}/favorite`)
    expect((await read(`/api/articles/${slug}`)).article).toMatchObject({
      favorited: true,
      favoritesCount: 1,
    })
  })
})

describe('GitLab: bare lists, paging in headers, and numbers within a project', () => {
  const Person = z.object({ id: z.int(), username: z.string(), name: z.string(), avatar_url: z.url() })
  const Project = z.object({
    id: z.int(),
    name: z.string(),
    path: z.string(),
    visibility: z.enum(['private', 'internal', 'public']),
    star_count: z.int(),
    created_at: time,
  })
  const Issue = z.object({
    id: z.int(),
    iid: z.int(),
    project_id: z.int(),
    title: z.string(),
    description: z.string().nullable(),
    state: z.enum(['opened', 'closed']),
    labels: z.array(z.string()),
    author: Person,
    assignees: z.array(Person),
    created_at: time,
    updated_at: time,
    closed_at: time.nullable(),
  })
  const Note = z.object({ id: z.int(), body: z.string(), author: Person, created_at: time })
  const page = z.object({ page: number.default(1), per_page: number.max(100).default(20) })
  const listOf = (row) => ({
    200: {
      body: z.array(row),
      headers: { 'x-total': z.int(), 'x-total-pages': z.int(), 'x-next-page': z.string(), link: z.string() },
    },
  })
  const Fields = z.object({
    title: z.string(),
    description: z.string().optional(),
    labels: z.string().optional(),
    assignee_ids: z.array(z.int()).optional(),
  })
  const gitlab = (options?) =>
    served(
      {
        'GET /api/v4/user': { response: Person.extend({ email: z.email() }), auth: true },
        'GET /api/v4/users': { query: page, responses: listOf(Person) },
        'GET /api/v4/users/:id': Person,
        'GET /api/v4/projects': {
          query: page.extend({
            search: z.string().optional(),
            order_by: z.enum(['id', 'name', 'created_at']).default('created_at'),
            sort: z.enum(['asc', 'desc']).default('desc'),
          }),
          responses: listOf(Project),
        },
        'POST /api/v4/projects': { body: Project.pick({ name: true }), responses: { 201: Project } },
        'GET /api/v4/projects/:id': Project,
        'GET /api/v4/projects/:id/issues': {
          query: page.extend({
            state: z.enum(['opened', 'closed', 'all']).default('all'),
            author_id: number.optional(),
          }),
          responses: listOf(Issue),
        },
        'POST /api/v4/projects/:id/issues': { body: Fields, responses: { 201: Issue } },
        'GET /api/v4/projects/:id/issues/:issue_iid': Issue,
        'PUT /api/v4/projects/:id/issues/:issue_iid': {
          body: Fields.partial().extend({ state_event: z.enum(['close', 'reopen']).optional() }),
          response: Issue,
        },
        'DELETE /api/v4/projects/:id/issues/:issue_iid': { responses: { 204: null } },
        'GET /api/v4/projects/:id/issues/:issue_iid/notes': { query: page, responses: listOf(Note) },
        'POST /api/v4/projects/:id/issues/:issue_iid/notes': {
          body: Note.pick({ body: true }),
          responses: { 201: Note },
        },
      },
      { tables: { projects: { count: 25 } }, ...options },
    )

  test('list: walks all projects by the Link header, newest first', async () => {
    const pages = await pagesOf(gitlab(), '/api/v4/projects?per_page=10', linkIn)
    const times = pages.flatMap(({ body }) => pluck(body, 'created_at'))
    expect(
      pages.map(({ headers }) =>
        ['x-total', 'x-total-pages', 'x-next-page'].map((name) => headers.get(name) ?? '').join(),
      ),
    ).toEqual(['25,3,2', '25,3,3', '25,3,'])
    expect([times.length, times]).toEqual([25, times.toSorted().toReversed()])
  })

  test('list: searches projects, and filters issues', async () => {
    const { read } = gitlab()
    const { name } = await read('/api/v4/projects/3')
    expect(pluck(await read(`/api/v4/projects?search=${name}`), 'id')).toContain(3)
    const all = await read('/api/v4/projects/3/issues')
    const [{ state, author }] = all
    expect(await read(`/api/v4/projects/3/issues?state=${state}&author_id=${author.id}`)).toEqual(
      all.filter((each) => each.state === state && each.author.id === author.id),
    )
  })

  test('read: an issue by its number, with its project and its author', async () => {
    const { read } = gitlab()
    const issue = await read('/api/v4/projects/3/issues/1')
    expect(issue).toMatchObject({
      iid: 1,
      project_id: 3,
      author: await read(`/api/v4/users/${issue.author.id}`),
    })
  })

  test('write: opens the first issue of a new project', async () => {
    const { post, read } = gitlab()
    const { id } = (await post('/api/v4/projects', { name: 'Orbit' })).body
    const { body } = await post(`/api/v4/projects/${id}/issues`, { title: 'Crash' })
    expect(body).toMatchObject({
      iid: 1,
      project_id: id,
      state: 'opened',
      closed_at: null,
      author: { id: (await read('/api/v4/user')).id },
    })
    expect(await read(`/api/v4/projects/${id}/issues`)).toEqual([body])
  })

  test('write: labels and assigns an issue', async () => {
    const { put, read } = gitlab()
    await put('/api/v4/projects/1/issues/2', { labels: 'bug,ui', assignee_ids: [4, 5] })
    const { labels, assignees } = await read('/api/v4/projects/1/issues/2')
    expect([labels, assignees]).toEqual([
      ['bug', 'ui'],
      [await read('/api/v4/users/4'), await read('/api/v4/users/5')],
    ])
  })

  test('write: closes an issue, with a handler', async () => {
    const edit = ({ params, body, db, next }) => {
      const key = `${params.id}/${params.issue_iid}`
      if (body.state_event)
        db.issues.update(key, { state: body.state_event === 'close' ? 'closed' : 'opened' })
      return next()
    }
    const { post, put } = gitlab({ routes: { 'PUT /api/v4/projects/:id/issues/:issue_iid': edit } })
    const { iid } = (await post('/api/v4/projects/2/issues', { title: 'Crash' })).body
    expect((await put(`/api/v4/projects/2/issues/${iid}`, { state_event: 'close' })).body.state).toBe(
      'closed',
    )
  })

  test('write: notes an issue, then deletes it', async () => {
    const { post, get, remove, read } = gitlab()
    const { body } = await post('/api/v4/projects/1/issues/2/notes', { body: 'Seen' })
    expect(await read('/api/v4/projects/1/issues/2/notes')).toContainEqual(body)
    await remove('/api/v4/projects/1/issues/2')
    expect((await get('/api/v4/projects/1/issues/2/notes')).status).toBe(404)
  })
})

describe('Slack: methods in place of paths, and cursors', () => {
  const Member = z.object({ id: z.string(), name: z.string(), real_name: z.string(), is_bot: z.boolean() })
  const Channel = z.object({
    id: z.string(),
    name: z.string(),
    is_private: z.boolean(),
    is_archived: z.boolean(),
    creator: z.string(),
    num_members: z.int(),
  })
  const Reminder = z.object({ id: z.string(), creator: z.string(), text: z.string(), recurring: z.boolean() })
  const ok = (shape = {}) => z.object({ ok: z.literal(true), ...shape })
  const paged = (shape) => ({
    query: z.object({ cursor: z.string().optional(), limit: number.default(100) }),
    response: ok({ ...shape, response_metadata: z.object({ next_cursor: z.string() }) }),
  })
  const which = z.object({ channel: z.string() })
  const slack = (options?) =>
    served(
      {
        'GET /api/users.list': paged({ members: z.array(Member) }),
        'GET /api/users.info': { query: z.object({ user: z.string() }), response: ok({ user: Member }) },
        'GET /api/conversations.list': paged({ channels: z.array(Channel) }),
        'GET /api/conversations.info': { query: which, response: ok({ channel: Channel }) },
        'POST /api/conversations.create': {
          body: z.object({ name: z.string(), is_private: z.boolean().optional() }),
          response: ok({ channel: Channel }),
        },
        'POST /api/conversations.rename': {
          body: which.extend({ name: z.string() }),
          response: ok({ channel: Channel }),
        },
        'GET /api/reminders.list': ok({ reminders: z.array(Reminder) }),
        'POST /api/reminders.add': {
          body: z.object({ text: z.string(), time: z.string() }),
          response: ok({ reminder: Reminder }),
        },
        'POST /api/reminders.delete': { body: z.object({ reminder: z.string() }), response: ok() },
      },
      options,
    )

  test('list: walks all channels by cursor', async () => {
    const next = ({ body }) =>
      body.response_metadata.next_cursor &&
      `/api/conversations.list?limit=4&cursor=${body.response_metadata.next_cursor}`
    const pages = await pagesOf(slack(), '/api/conversations.list?limit=4', next)
    expect(new Set(pages.flatMap(({ body }) => pluck(body.channels, 'id'))).size).toBe(10)
    expect(pages).toHaveLength(3)
  })

  test('read: a listed channel, and a listed member', async () => {
    const { read } = slack()
    const [channel, member] = [
      (await read('/api/conversations.list')).channels[2],
      (await read('/api/users.list')).members[2],
    ]
    expect((await read(`/api/conversations.info?channel=${channel.id}`)).channel).toEqual(channel)
    expect((await read(`/api/users.info?user=${member.id}`)).user).toEqual(member)
  })

  test("read: a channel's creator, with an option", async () => {
    const { read } = slack({ tables: { conversations: { refs: { creator: 'users' } } } })
    const [{ creator }] = (await read('/api/conversations.list')).channels
    expect(pluck((await read('/api/users.list')).members, 'id')).toContain(creator)
  })

  test('write: creates and renames a channel', async () => {
    const { post, read } = slack()
    const { id } = (await post('/api/conversations.create', { name: 'launch' })).body.channel
    await post('/api/conversations.rename', { channel: id, name: 'lift-off' })
    expect((await read('/api/conversations.list')).channels.at(-1)).toMatchObject({ id, name: 'lift-off' })
  })

  test('write: adds and deletes a reminder', async () => {
    const { post, read } = slack()
    const { reminder } = (await post('/api/reminders.add', { text: 'Eat a banana', time: 'in 5 minutes' }))
      .body
    expect((await read('/api/reminders.list')).reminders).toContainEqual(reminder)
    await post('/api/reminders.delete', { reminder: reminder.id })
    expect((await read('/api/reminders.list')).reminders).toHaveLength(10)
  })
})
