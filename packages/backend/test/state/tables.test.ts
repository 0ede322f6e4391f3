import { describe, expect, test } from 'vitest'
import { MAJORS } from '../support'
import { pluck, served } from './client'

describe.each(MAJORS)('%s', (_, z) => {
  const [id, text] = [z.number().int(), z.string()]
  const gone = { responses: { 204: null } }
  const Author = z.object({ id: text.uuid(), name: text, email: text.email() })
  const Book = z.object({
    slug: text,
    title: text,
    blurb: text.optional(),
    shelf: z.enum(['new', 'old']),
    authorId: text.uuid(),
    author: Author,
    createdAt: text.datetime(),
    updatedAt: text.datetime(),
  })
  const Review = z.object({ id, stars: id.min(1).max(5), createdAt: text.datetime() })
  const one = z.object({ ok: z.literal(true), result: z.object({ book: Book }) })
  const Draft = z.object({
    book: Book.pick({ slug: true, title: true, blurb: true, authorId: true }).partial(),
  })
  const library = (options?) =>
    served(
      {
        'GET /authors': z.array(Author),
        'GET /authors/:id': Author,
        'PATCH /authors/:id': { body: Author.partial(), response: Author },
        'DELETE /authors/:id': gone,
        'GET /books': z.object({
          books: z.array(Book.pick({ slug: true, title: true }).extend({ rank: id })),
        }),
        'POST /books': { body: Draft, responses: { 201: one } },
        'GET /books/:slug': one,
        'PATCH /books/:slug': { body: Draft, response: one },
        'DELETE /books/:slug': gone,
        'POST /books/:slug/reprint': one,
        'GET /books/:slug/reviews': z.array(Review),
        'POST /books/:slug/reviews': { body: Review.pick({ stars: true }), responses: { 201: Review } },
        'GET /reviews/:id': Review,
      },
      {
        tables: { books: { count: 10, rows: [{ slug: 'dune', title: 'Dune' }, { slug: 'emma' }] } },
        ...options,
      },
    )
  const bookOf = ({ body }) => body.result.book

  test('a collection is a table of ten rows, named for its path', async () => {
    const { db, read } = library()
    expect(Object.keys(db).sort()).toEqual(['authors', 'books', 'reviews'])
    expect(await read('/authors')).toEqual(db.authors.all())
    expect(db.authors.all()).toHaveLength(10)
  })

  test('a summary and a detail are views of one row', async () => {
    const { db, get, read } = library()
    for (const { slug, title, rank } of (await read('/books')).books) {
      expect(bookOf(await get(`/books/${slug}`))).toMatchObject({ slug, title })
      expect(db.books.get(slug).rank).toBe(rank)
    }
    expect(bookOf(await get('/books/dune'))).not.toHaveProperty('rank')
  })

  test('a create stores what was sent, leaves out what could have been, and generates the rest', async () => {
    const { get, post, read } = library()
    const made = await post('/books', { book: { title: 'The Long Walk' } })
    expect(Book.parse(bookOf(made))).toMatchObject({ title: 'The Long Walk', slug: 'the-long-walk' })
    expect(bookOf(made)).not.toHaveProperty('blurb')
    expect([made.status, made.headers.get('location')]).toEqual([201, 'http://localhost/books/the-long-walk'])
    expect((await get('/books/the-long-walk')).body).toEqual(made.body)
    expect((await read('/books')).books.at(-1).title).toBe('The Long Walk')
  })

  test("a client's key is kept, and cannot be taken twice", async () => {
    const { get, post } = library()
    expect(bookOf(await post('/books', { book: { slug: 'a/b c' } })).slug).toBe('a/b c')
    expect(bookOf(await get('/books/a%2Fb%20c')).slug).toBe('a/b c')
    expect((await post('/books', { book: { slug: 'dune', title: 'Other' } })).status).toBe(409)
    expect(bookOf(await get('/books/dune')).title).toBe('Dune')
  })

  test('an update changes what was sent and the time, and nothing else', async () => {
    const { get, patch } = library({ now: () => new Date('2030-05-06T07:08:09Z') })
    const before = bookOf(await get('/books/dune'))
    await patch('/books/dune', { book: { title: 'Dune II' } })
    expect(bookOf(await get('/books/dune'))).toEqual({
      ...before,
      title: 'Dune II',
      updatedAt: '2030-05-06T07:08:09.000Z',
    })
  })

  test('a missing row is a 404, also as a parent and for an action', async () => {
    const { get, patch, post, remove } = library()
    await remove('/books/dune')
    for (const path of ['/books/dune', '/books/none']) {
      const all = [
        get(path),
        patch(path, { book: {} }),
        remove(path),
        get(`${path}/reviews`),
        post(`${path}/reprint`),
      ]
      expect(pluck(await Promise.all(all), 'status')).toEqual([404, 404, 404, 404, 404])
    }
  })

  test('an action answers with its row', async () => {
    const { get, post } = library()
    expect((await post('/books/dune/reprint')).body).toEqual((await get('/books/dune')).body)
  })

  test('each parent has its own children, which come after it and are found without it', async () => {
    const { db, get, post, read } = library()
    const made = (await post('/books/dune/reviews', { stars: 4 })).body
    const [dune, emma] = [await read('/books/dune/reviews'), await read('/books/emma/reviews')]
    expect([dune.length, emma.length, dune.at(-1)]).toEqual([11, 10, made])
    expect(new Set(pluck(db.reviews.all(), 'id')).size).toBe(101)
    expect(await library().read(`/reviews/${emma[3].id}`)).toEqual(emma[3])
    expect(emma[0].createdAt >= bookOf(await get('/books/emma')).createdAt).toBe(true)
  })

  test('a new parent has no children, a renamed one keeps them, and a deleted one takes them along', async () => {
    const { db, get, patch, post, read, remove } = library()
    await post('/books', { book: { slug: 'new' } })
    expect(await read('/books/new/reviews')).toEqual([])
    await patch('/books/emma', { book: { slug: 'emma-2' } })
    const reviews = await read('/books/emma-2/reviews')
    expect(reviews).toEqual(await library().read('/books/emma/reviews'))
    await remove('/books/emma-2')
    expect([(await get(`/reviews/${reviews[0].id}`)).status, db.reviews.all().length]).toEqual([404, 90])
  })

  test("a deleted parent's key starts afresh", async () => {
    const { post, read, remove } = library()
    await remove('/books/dune')
    await post('/books', { book: { slug: 'dune' } })
    expect(await read('/books/dune/reviews')).toEqual([])
  })

  test('a list of records that fails half way leaves none', async () => {
    const tags = z.array(z.object({ name: text }))
    const { post, read } = served({ 'GET /tags': tags, 'POST /tags': { body: tags, response: tags } })
    const before = await read('/tags')
    expect((await post('/tags', [{ name: 'new' }, before[0]])).status).toBe(409)
    expect(await read('/tags')).toEqual(before)
  })

  test('an id and an embedded record name one real row, and follow it', async () => {
    const { get, patch, read } = library()
    const { authorId, author } = bookOf(await get('/books/dune'))
    expect(await read(`/authors/${authorId}`)).toEqual(author)
    await patch(`/authors/${authorId}`, { name: 'Frank' })
    expect(bookOf(await get('/books/dune')).author.name).toBe('Frank')
    const other = (await read('/authors')).find((each) => each.id !== authorId)
    expect(bookOf(await patch('/books/dune', { book: { authorId: other.id } })).author).toEqual(other)
  })

  test('a reference refuses no write, and deletes nothing', async () => {
    const { get, post, remove } = library()
    const authorId = '00000000-0000-4000-8000-000000000001'
    expect(bookOf(await post('/books', { book: { authorId } })).authorId).toBe(authorId)
    const before = bookOf(await get('/books/dune'))
    await remove(`/authors/${before.authorId}`)
    expect(bookOf(await get('/books/dune'))).toEqual(before)
  })

  test('the order of reads changes nothing, and a seed changes all', async () => {
    const paths = ['/books/emma/reviews', '/authors', '/reviews/57', '/books/dune', '/books']
    const bodiesOf = async ({ read }, order) => {
      const bodies = {}
      for (const path of order) bodies[path] = await read(path)
      return bodies
    }
    const first = await bodiesOf(library(), paths)
    expect(await bodiesOf(library(), paths.toReversed())).toEqual(first)
    expect((await library({ seed: 2 }).read('/authors'))[0].id).not.toBe(first['/authors'][0].id)
  })

  test('a key that no list tells makes its row on first use, unless it was deleted', async () => {
    const Repo = z.object({ id, name: text, owner: text, stars: id })
    const { db, get, read, remove } = served({
      'GET /repos/:owner/:name': Repo,
      'DELETE /repos/:owner/:name': gone,
    })
    const repo = await read('/repos/ada/engine')
    expect(repo).toMatchObject({ owner: 'ada', name: 'engine' })
    expect([await read('/repos/ada/engine'), db.repos.all()]).toEqual([repo, [repo]])
    await remove('/repos/ada/engine')
    expect(pluck([await get('/repos/ada/engine'), await get('/repos/bob/engine')], 'status')).toEqual([
      404, 200,
    ])
  })

  test('a row that no list has shown repeats the query', async () => {
    const { read } = served({
      'GET /weather/:city': {
        query: z.object({ units: text.optional() }),
        response: z.object({ city: text, units: text, degrees: id }),
      },
    })
    expect(await read('/weather/Oslo?units=kelvin')).toEqual({
      ...(await read('/weather/Oslo')),
      city: 'Oslo',
      units: 'kelvin',
    })
  })

  test('a table that also has a list beneath each parent is dealt out among them', async () => {
    const [Customer, Order] = [z.object({ id, name: text }), z.object({ id, customerId: id, note: text })]
    const { post, read } = served({
      'GET /customers': z.array(Customer),
      'GET /orders': z.array(Order),
      'GET /customers/:id/orders': z.array(Order),
      'POST /customers/:id/orders': { body: Order.pick({ note: true }), response: Order },
    })
    await post('/customers/3/orders', { note: 'Gift' })
    const [all, own] = [await read('/orders'), await read('/customers/3/orders')]
    expect([all.length, own.length]).toEqual([11, 2])
    expect(own).toEqual(all.filter((order) => order.customerId === 3))
  })

  test("a record's list of its children is those children", async () => {
    const Pet = z.object({ id, name: text })
    const Owner = z.object({ id, name: text, pets: z.array(Pet) })
    const { post, read } = served({
      'GET /owners': z.array(Owner),
      'POST /owners': {
        body: z.object({ name: text, pets: z.array(Pet.omit({ id: true })).optional() }),
        response: Owner,
      },
      'GET /owners/:id': Owner,
      'GET /owners/:id/pets': z.array(Pet),
      'POST /owners/:id/pets': { body: Pet.omit({ id: true }), response: Pet },
    })
    expect((await read('/owners/2')).pets).toEqual(await read('/owners/2/pets'))
    expect((await post('/owners', { name: 'Ann' })).body).toMatchObject({ id: 11, pets: [] })
    const pet = (await post('/owners/11/pets', { name: 'Rex' })).body
    expect((await read('/owners/11')).pets).toEqual([pet])
    await post('/owners', { name: 'Bo', pets: [{ name: 'Tom' }] })
    expect(pluck((await read('/owners/12')).pets, 'name')).toEqual(['Tom'])
  })

  test('a filter that a list cannot do without has rows for each value', async () => {
    const Hook = z.object({ id, site: text, url: text.url() })
    const { read, remove } = served({
      'GET /hooks': { query: z.object({ site: text }), response: z.array(Hook) },
      'GET /hooks/:id': Hook,
      'DELETE /hooks/:id': gone,
      'GET /hooks/:id/calls': z.array(z.object({ id })),
    })
    const hooks = await read('/hooks?site=blog')
    expect(pluck(hooks, 'site')).toEqual(['blog', 'blog', 'blog'])
    expect(await read(`/hooks/${hooks[0].id}`)).toEqual(hooks[0])
    expect(await read(`/hooks/${hooks[0].id}/calls`)).toHaveLength(10)
    for (const hook of hooks) await remove(`/hooks/${hook.id}`)
    expect(await read('/hooks?site=blog')).toEqual([])
  })

  test('GET and PUT keep one record, beneath each parent if there is one', async () => {
    const Settings = z.object({ theme: text, mail: z.object({ daily: z.boolean(), address: text }) })
    const routes = (path) => ({
      [`GET ${path}`]: Settings,
      [`PUT ${path}`]: { body: z.object({ mail: z.object({ address: text }) }), response: Settings },
    })
    const { put, read } = served({ ...routes('/settings'), ...routes('/teams/:team/settings') })
    for (const path of ['/settings', '/teams/a/settings']) {
      const before = await read(path)
      await put(path, { mail: { address: path } })
      expect(await read(path)).toEqual({ ...before, mail: { ...before.mail, address: path } })
    }
    expect((await read('/teams/b/settings')).mail.address).not.toMatch(/settings/)
  })

  test('an envelope says that all went well, and a receipt has the new key', async () => {
    const Thing = z.object({ _id: text, name: text })
    const wrap = (data) => z.object({ success: z.boolean(), code: id, error: text.nullable(), data })
    const { post, read } = served({
      'GET /things': wrap(z.array(Thing)),
      'GET /things/:id': wrap(Thing.nullable()),
      'POST /things': { body: Thing.pick({ name: true }), response: z.object({ insertedId: text }) },
      'POST /ping': z.object({ ok: z.boolean(), status: z.enum(['failed', 'success']) }),
    })
    const { insertedId } = (await post('/things', { name: 'Mine' })).body
    const well = { success: true, code: 200, error: null }
    expect(await read(`/things/${insertedId}`)).toEqual({ ...well, data: { _id: insertedId, name: 'Mine' } })
    expect([await read('/things'), (await post('/ping')).body]).toMatchObject([
      well,
      { ok: true, status: 'success' },
    ])
  })

  test("an order's lines are real products at their prices, and add up", async () => {
    const Product = z.object({ id, name: text, price: z.number() })
    const Line = z.object({ productId: id, name: text, price: z.number(), quantity: id.min(1) })
    const Order = z.object({ id, items: z.array(Line).min(1), total: z.number() })
    const { post, read } = served({
      'GET /products': z.array(Product),
      'GET /orders': z.array(Order),
      'POST /orders': {
        body: z.object({ items: z.array(Line.pick({ productId: true, quantity: true })) }),
        response: Order,
      },
    })
    await post('/orders', { items: [{ productId: 2, quantity: 3 }] })
    const [products, orders] = [await read('/products'), await read('/orders')]
    for (const { items, total } of orders) {
      for (const { productId, name, price } of items)
        expect(products).toContainEqual({ id: productId, name, price })
      expect(total).toBeCloseTo(items.reduce((sum, { price, quantity }) => sum + price * quantity, 0))
    }
    expect(orders.at(-1).items).toMatchObject([{ productId: 2, quantity: 3 }])
  })

  test('a cart shows the items that were posted to it', async () => {
    const Item = z.object({ id, quantity: id })
    const { post, read, remove } = served(
      {
        'GET /cart': z.object({ items: z.array(Item), note: text }),
        'POST /cart/items': { body: Item.omit({ id: true }), response: Item },
        'DELETE /cart/items/:id': gone,
      },
      { tables: { items: { count: 1 } } },
    )
    await post('/cart/items', { quantity: 9 })
    await remove('/cart/items/1')
    expect((await read('/cart')).items).toEqual([{ id: 2, quantity: 9 }])
  })

  test('a path may find a row by another field, and a row that is a callback keeps its key', async () => {
    const { get, read } = served(
      {
        'GET /authors': z.array(Author),
        'GET /authors/:id': Author,
        'GET /authors/by-email/:email': Author,
        'GET /authors/:id/photo': z.object({ authorId: text, url: text }),
      },
      {
        tables: {
          authors: { rows: [() => ({ id: '00000000-0000-4000-8000-000000000007', email: 'a@example.com' })] },
        },
      },
    )
    const author = await read('/authors/00000000-0000-4000-8000-000000000007')
    expect([
      await read('/authors/by-email/a@example.com'),
      (await get('/authors/by-email/b@example.com')).status,
    ]).toEqual([author, 404])
    expect((await read(`/authors/${author.id}/photo`)).authorId).toBe(author.id)
  })

  test('a detail that may be the stub of a deleted row shows the listed record', async () => {
    const Customer = z.object({ id, name: text, email: text })
    const { read } = served({
      'GET /customers': z.array(Customer),
      'GET /customers/:id': z.union([z.object({ id, deleted: z.literal(true) }), Customer]),
    })
    for (const row of await read('/customers')) expect(await read(`/customers/${row.id}`)).toEqual(row)
  })

  test('a parent is an earlier row of the same table, whose children are those that name it', async () => {
    const Folder = z.object({ id, name: text, parentId: id.nullable() })
    const { read } = served(
      {
        'GET /folders': z.array(Folder),
        'GET /folders/:id': Folder,
        'GET /folders/:id/children': z.array(Folder),
      },
      { nullable: { probability: 1 } },
    )
    const [root, ...others] = await read('/folders')
    expect([root.parentId, others.filter((each) => !(each.parentId < each.id))]).toEqual([null, []])
    expect(await read('/folders/1/children')).toEqual(others.filter((each) => each.parentId === 1))
  })

  test('a list of ids names real rows, each once', async () => {
    const { read } = served(
      {
        'GET /tags': z.array(z.object({ id })),
        'GET /tags/:id': z.object({ id }),
        'GET /posts': z.array(z.object({ id, tags: z.array(id), tagIds: z.array(id) })),
      },
      { tables: { tags: { count: 2 } } },
    )
    const lists = (await read('/posts')).flatMap(({ tags, tagIds }) => [tags, tagIds])
    expect(new Set(lists.flat())).toEqual(new Set([1, 2]))
    expect(lists.filter((list) => new Set(list).size < list.length)).toEqual([])
  })

  test('a key may be in the body, and a list of records may be sent', async () => {
    const Pet = z.object({ id, name: text })
    const { post, put, read } = served({
      'GET /pets': z.array(Pet),
      'POST /pets': { body: z.array(Pet.omit({ id: true })), response: z.array(Pet) },
      'PUT /pets': { body: Pet, response: Pet },
    })
    expect((await post('/pets', [{ name: 'A' }, { name: 'B' }])).body).toEqual([
      { id: 11, name: 'A' },
      { id: 12, name: 'B' },
    ])
    await put('/pets', { id: 11, name: 'C' })
    expect(pluck((await read('/pets')).slice(10), 'name')).toEqual(['C', 'B'])
  })

  test("a sent value that the record's own rule rejects gives way, and the answer stays valid", async () => {
    const Span = z
      .object({ id, title: text, from: id, to: id })
      .refine(({ from, to }) => from < to, { path: ['to'] })
    const { post } = served({
      'GET /spans': z.array(Span),
      'POST /spans': { body: z.object({ title: text, from: id, to: id }), response: Span },
    })
    expect(Span.parse((await post('/spans', { title: 'Odd', from: 5, to: 1 })).body)).toMatchObject({
      title: 'Odd',
      from: 5,
    })
  })

  describe('the signed-in user', () => {
    const User = z.object({ id, name: text, email: text.email() })
    const Post = z.object({ id, title: text, authorId: id })
    const login = z.object({ email: text.email(), password: text })
    const site = (options?) =>
      served(
        {
          'GET /users': z.array(User),
          'GET /users/:id': User,
          'GET /users/me': z.object({ data: User }),
          'PATCH /users/me': { body: User.pick({ name: true }), response: z.object({ data: User }) },
          'POST /auth/register': { body: login.extend({ name: text }), response: User },
          'POST /auth/login': { body: login, response: z.object({ token: text, user: User }) },
          'POST /auth/logout': gone,
          'GET /posts': z.array(Post),
          'GET /users/me/posts': z.array(Post),
          'POST /posts': { body: Post.pick({ title: true }), response: Post },
        },
        options,
      )

    test('is whoever last signed up or in, or else the first', async () => {
      const { db, post, read } = site()
      const [first, , third] = db.users.all()
      expect((await read('/users/me')).data).toEqual(first)
      const made = (await post('/auth/register', { name: 'Ann', email: 'ann@example.com', password: 'x' }))
        .body
      expect([(await read('/users/me')).data, await read(`/users/${made.id}`)]).toEqual([made, made])
      expect((await post('/auth/login', { email: third.email, password: 'x' })).body.user).toEqual(third)
      expect((await post('/posts', { title: 'Hi' })).body.authorId).toBe(third.id)
      expect(await read('/users/me/posts')).toEqual(db.posts.find({ authorId: third.id }))
      await post('/auth/logout')
      expect((await read('/users/me')).data).toEqual(first)
      expect(db.users.get(made.id).password).toBe('x')
    })

    test('is the one that auth gives, as a row, a key or an object of its own', async () => {
      const asRow = site({ auth: ({ db }) => db.users.get(4) })
      await asRow.patch('/users/me', { name: 'Four' })
      expect((await asRow.read('/users/4')).name).toBe('Four')
      expect((await site({ auth: () => 5 }).read('/users/me')).data.id).toBe(5)
      expect((await site({ auth: () => ({ id: 99, name: 'Guest' }) }).read('/users/me')).data).toMatchObject({
        id: 99,
        name: 'Guest',
      })
    })
  })

  test('anything else is the same for the same request, and repeats it by name at any depth', async () => {
    const Quote = z.object({
      price: z.number(),
      trip: z.object({ fromCity: text, legs: z.array(z.object({ cabin: text })) }),
      party: z.object({ adults: id }),
    })
    const { post } = served({
      'POST /quote/:cabin': {
        query: z.object({ from_city: text }),
        body: z.object({ who: z.object({ adults: id }) }),
        response: Quote,
      },
    })
    const ask = async (adults) => (await post('/quote/first?from_city=Oslo', { who: { adults } })).body
    const quote = await ask(3)
    expect(quote).toMatchObject({ trip: { fromCity: 'Oslo' }, party: { adults: 3 } })
    expect(new Set(pluck(quote.trip.legs, 'cabin'))).toEqual(new Set(['first']))
    expect(await ask(3)).toEqual(quote)
    expect((await ask(4)).price).not.toBe(quote.price)
  })
})
