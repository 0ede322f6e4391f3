// References that no table's name spells out, and references that must agree with each other.
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { describeDb, mockApi, mockDb } from '../src'
import { clientOf, distinct, errorOf, ids, REF_DATE, refused, time } from './support'

const [id, text] = [z.int(), z.string()]
const row = (fields = {}) => z.object({ id, ...fields })
const many = (count, fields?, more?) => ({ schema: row(fields), count, ...more })
const guessesIn = (tables, name) =>
  Object.fromEntries(
    describeDb(mockDb(tables))
      .find((table) => table.name === name)
      .references.map(({ path, table, loose }) => [path, loose ? `~${table}` : table]),
  )

describe('a role', () => {
  test('names the likeliest table of people, or the table that its last words name', () => {
    const Ticket = row({
      assigneeId: id.nullable(),
      watcher_ids: z.array(id),
      createdBy: id,
      lastEditedById: text,
      owner: id,
      buyerId: id,
      accountManagerId: id,
      approverUserId: text,
      coverImageId: id,
      notes: z.array(z.object({ authorId: id })),
      duplicateOfId: id.nullable(),
    })
    const tables = { users: row(), customers: row(), employees: row(), images: row(), tickets: Ticket }
    expect(guessesIn(tables, 'tickets')).toEqual({
      assigneeId: '~users',
      watcher_ids: '~users',
      createdBy: '~users',
      lastEditedById: '~users',
      owner: '~users',
      buyerId: '~customers',
      accountManagerId: '~employees',
      approverUserId: '~users',
      coverImageId: '~images',
      'notes[].authorId': '~users',
      duplicateOfId: '~tickets',
    })
  })

  test('is left alone where its name, its type or a sibling says that it is something else', () => {
    const Thing = row({
      githubAuthorId: id,
      legacyUserId: id,
      paddleUserId: text,
      reviewerId: z.uuid(),
      author: text,
      members: id,
      sortedBy: id,
      ownerId: id,
      ownerType: z.enum(['user', 'team']),
      editorId: id,
    })
    expect(
      guessesIn({ users: row(), things: { schema: Thing, refs: { editorId: false } } }, 'things'),
    ).toEqual({})
    const pages = row({ ownerId: id })
    expect(guessesIn({ users: row(), people: row(), pages }, 'pages')).toEqual({})
    expect(guessesIn({ accounts: row({ iban: text }), pages }, 'pages')).toEqual({})
  })

  test('names real rows and is expanded, but is enforced only once refs states it', async () => {
    const User = z.object({ id: z.uuid(), name: text })
    const schema = row({ ownerId: z.uuid(), ownerName: text })
    const db = mockDb({ users: User, boats: schema })
    for (const { ownerId, ownerName } of db.boats.all()) expect(db.users.get(ownerId).name).toBe(ownerName)
    const { body } = await clientOf(mockApi(db))('GET /boats/1?_expand=owner')
    expect(body.owner).toEqual(db.users.get(body.ownerId))
    const stranger = { ownerId: '00000000-0000-4000-8000-000000000000' }
    db.boats.create(stranger)
    db.users.clear()
    expect(db.boats.all()).toHaveLength(11)

    const stated = mockDb({ users: User, boats: { schema, refs: { ownerId: 'users' } } })
    refused(stated, () => stated.boats.create(stranger))
  })

  test('yields to a generator, and takes no route from a certain reference', async () => {
    const tables = { users: row(), tasks: many(30, { assignedUserId: id, authorId: id }) }
    expect(
      mockDb(tables, { generators: [['authorId', () => 77]] }).tasks.find({ authorId: 77 }),
    ).toHaveLength(30)
    const db = mockDb(tables)
    const { body } = await clientOf(mockApi(db))('GET /users/1/tasks')
    expect(body).toEqual(db.tasks.find({ assignedUserId: 1 }))
    const named = mockDb(tables, { generators: [['tasks.assignedUserId', () => 4]] })
    expect(named.tasks.find({ assignedUserId: 4 })).toHaveLength(30)
  })

  test('names someone who was there before the row', () => {
    const db = mockDb({
      users: row({ createdAt: z.date() }),
      essays: many(80, { authorId: id, createdAt: z.date() }),
    })
    expect(db.essays.find(({ authorId, createdAt }) => createdAt < db.users.get(authorId).createdAt)).toEqual(
      [],
    )
    expect(distinct(db.essays.all().map(({ authorId }) => authorId))).toBeGreaterThan(4)
  })

  test('may lead round in a circle, or to its own table', () => {
    const db = mockDb({
      employees: many(30, { teamId: id, managerId: id.nullable(), createdAt: z.date() }),
      teams: many(5, { leadId: id, createdAt: z.date() }),
    })
    for (const team of db.teams.all()) expect(db.employees.get(team.leadId).teamId).toBe(team.id)
    for (const each of db.employees.all()) {
      expect(each.managerId ?? 0).toBeLessThan(each.id)
      expect(time(each.createdAt)).toBeGreaterThanOrEqual(time(db.teams.get(each.teamId).createdAt))
    }
  })
})

describe('a field that is named for its own table', () => {
  test('is no reference if it is required', () => {
    const db = mockDb({ devices: row({ device_id: text, vendor: z.object({ deviceId: id }) }) })
    const sent = { device_id: 'A-1', vendor: { deviceId: 900 } }
    expect(db.devices.create(sent)).toMatchObject(sent)
  })

  test.each([id.nullable(), id.optional()])('makes a tree if it may be empty (%#)', (categoryId) => {
    const db = mockDb({ categories: many(30, { categoryId }) })
    const children = db.categories.find((each) => each.categoryId)
    expect(children.length).toBeGreaterThan(3)
    for (const each of children) expect(each.categoryId).toBeLessThan(each.id)
    refused(db, () => db.categories.update(children[0].categoryId, { categoryId: children[0].id }))
  })

  test.each([
    { teamId: id.nullable(), team: row({ name: text }) },
    { teamId: id.optional(), team: row({ name: text }) },
    { team: row({ name: text }), teamId: id.nullable() },
  ])('names the row itself beside a required copy, which leaves a tree no root (%#)', (fields) => {
    const db = mockDb({ teams: many(12, { name: text, ...fields }, { unique: ['teamId'] }) })
    db.teams.create()
    expect(db.teams.all()).toHaveLength(13)
    for (const { id, name, teamId, team } of db.teams.all())
      expect([teamId, team]).toEqual([id, { id, name }])
  })
})

describe("a parent's pointer", () => {
  test.each([
    ['questions', 'acceptedAnswerId', id.nullable(), 'answers', 'questionId'],
    ['albums', 'coverPhotoId', id, 'photos', 'albumId'],
    ['users', 'pinnedPostId', id.optional(), 'posts', 'authorId'],
    ['users', 'profileId', id.nullable(), 'profiles', 'userId'],
    ['orders', 'paymentId', id.nullable(), 'payments', 'orderId'],
    ['teams', 'ownerId', id, 'users', 'teamId'],
  ])('in %s, %s, names its own child', (parents, pointer, field, children, back) => {
    const db = mockDb({ [parents]: many(12, { [pointer]: field }), [children]: many(25, { [back]: id }) })
    const pointing = db[parents].find((each) => each[pointer])
    expect(pointing.length).toBeGreaterThan(3)
    for (const parent of pointing) expect(db[children].get(parent[pointer])[back]).toBe(parent.id)
  })

  test('to the last child names the newest', () => {
    const db = mockDb({
      chats: row({ lastMessageId: id.nullable(), createdAt: z.date() }),
      messages: many(60, { chatId: id, sentAt: z.date() }),
    })
    for (const chat of db.chats.find(({ lastMessageId }) => lastMessageId)) {
      const times = db.messages.find({ chatId: chat.id }).map(({ sentAt }) => time(sentAt))
      expect(time(db.messages.get(chat.lastMessageId).sentAt)).toBe(Math.max(...times))
    }
  })

  test('is not what a row belongs to, or merely likes', () => {
    const db = mockDb({
      users: many(40, { teamId: id.nullable(), favoriteProductId: id }),
      teams: many(3, { userId: id }),
      products: many(3, { userId: id }),
    })
    expect(db.users.find(({ teamId }) => teamId !== null).length).toBeGreaterThan(15)
    expect(db.products.all().map(({ userId }) => userId)).not.toEqual([1, 2, 3])
  })

  test.each([
    ['childIds', 'parentId'],
    ['children', 'parent_id'],
    ['subtaskIds', 'parentTaskId'],
    ['childTaskIds', 'taskId'],
  ])('%s mirror %s', (list, parent) => {
    const db = mockDb({ tasks: many(25, { [parent]: id.nullable(), [list]: z.array(id) }) })
    for (const task of db.tasks.all()) expect(task[list]).toEqual(ids(db.tasks.find({ [parent]: task.id })))
    expect(db.tasks.find((task) => task[list].length > 0)).not.toEqual([])
  })
})

describe('two references agree', () => {
  test('where one target has the other, in a list of lines or in a table of them', () => {
    const refund = many(
      40,
      { productId: id, orderId: id, customerId: id },
      { unique: [['customerId', 'productId']] },
    )
    const shared = { refunds: refund, customers: many(30), products: many(40) }
    const nested = mockDb({
      ...shared,
      orders: many(80, { customerId: id, lines: z.array(z.object({ productId: id })).min(1) }),
    })
    const flat = mockDb({
      ...shared,
      orders: many(80, { customerId: id }),
      orderItems: many(150, { orderId: id, productId: id }),
    })
    for (const [db, linesOf] of [
      [nested, (orderId) => nested.orders.get(orderId).lines],
      [flat, (orderId) => flat.orderItems.find({ orderId })],
    ]) {
      const bought = db.orders.all().flatMap((order) => linesOf(order.id))
      const fresh = bought.find(({ productId }) => db.refunds.find({ productId }).length === 0)
      db.refunds.create({ productId: fresh.productId })
      for (const { orderId, productId, customerId } of db.refunds.all()) {
        expect(linesOf(orderId).map((line) => line.productId)).toContain(productId)
        expect(db.orders.get(orderId).customerId).toBe(customerId)
      }
    }
  })

  test('within one line, and between each line and its row', () => {
    const lines = z.array(z.object({ productId: id, variantId: id })).min(1)
    const db = mockDb({
      stores: many(4),
      products: many(20, { storeId: id }),
      variants: many(60, { productId: id }),
      orders: many(40, { lines, storeId: id }),
    })
    for (const { storeId, lines } of db.orders.all())
      for (const { productId, variantId } of lines)
        expect([db.variants.get(variantId).productId, db.products.get(productId).storeId]).toEqual([
          productId,
          storeId,
        ])
  })

  test('where several belong to one, whichever is stated', () => {
    const db = mockDb({
      users: row(),
      addresses: many(30, { userId: id }),
      orders: many(30, { billingAddressId: id, shippingAddressId: id, buyerId: id }),
    })
    db.orders.create({ shippingAddressId: 7 })
    for (const { billingAddressId, shippingAddressId, buyerId } of db.orders.all())
      for (const key of [billingAddressId, shippingAddressId])
        expect(db.addresses.get(key).userId).toBe(buyerId)
  })

  test('where both are in an organisation, or one is a member of the other', () => {
    const db = mockDb({
      organizations: many(3),
      users: many(40, { organizationId: id }),
      projects: row({ organizationId: id }),
      tasks: many(40, { projectId: id, assigneeId: id }),
      channels: row({ memberIds: z.array(id).min(2) }),
      messages: many(40, { channelId: id, senderId: id }),
      leagues: many(2),
      clubs: many(12, { leagueId: id }),
      matches: many(20, { homeClubId: id, awayClubId: id, leagueId: id }),
    })
    for (const { projectId, assigneeId } of db.tasks.all())
      expect(db.users.get(assigneeId).organizationId).toBe(db.projects.get(projectId).organizationId)
    for (const { channelId, senderId } of db.messages.all())
      expect(db.channels.get(channelId).memberIds).toContain(senderId)
    for (const { homeClubId, awayClubId, leagueId } of db.matches.all()) {
      expect(homeClubId).not.toBe(awayClubId)
      for (const key of [homeClubId, awayClubId]) expect(db.clubs.get(key).leagueId).toBe(leagueId)
    }
  })

  test('but not about a trait, and never against unique or a refinement', () => {
    const db = mockDb({
      statuses: many(4),
      countries: many(3),
      cities: many(3, { countryId: id, statusId: id }),
      offices: many(9, { cityId: id, countryId: id, statusId: id }, { unique: [['cityId', 'countryId']] }),
      embassies: row({ cityId: id, countryId: id }).refine(({ cityId, countryId }) => cityId === countryId),
    })
    expect(distinct(db.offices.all().map(({ cityId, statusId }) => `${cityId} ${statusId}`))).toBeGreaterThan(
      3,
    )
    expect(db.embassies.all()).toHaveLength(10)
  })
})

describe("a row's only date", () => {
  test.each([
    ['readings', 'timestamp', z.date()],
    ['invoices', 'invoice_date', z.iso.date()],
    ['payments', 'paidAt', z.iso.datetime()],
    ['appointments', 'date', z.iso.datetime()],
    ['loans', 'dueDate', z.date()],
    ['settings', 'updatedAt', z.date()],
  ])("in %s, %s, is not before its parent's", (name, field, type) => {
    const db = mockDb({
      accounts: row({ date: z.date() }),
      [name]: many(60, { accountId: id, [field]: type }),
    })
    for (const each of db[name].all())
      expect(time(each[field])).toBeGreaterThanOrEqual(time(db.accounts.get(each.accountId).date))
  })

  test('holds back nothing if it lies ahead, and a birth date follows nothing', () => {
    const db = mockDb({
      concerts: { schema: row({ date: z.date() }), rows: [{ date: new Date('2030-01-01') }] },
      tickets: row({ concertId: id, createdAt: z.date() }),
      holders: row({ ticketId: id, birthDate: z.date() }),
    })
    expect(db.tickets.find(({ createdAt }) => createdAt > REF_DATE)).toEqual([])
    expect(db.holders.find(({ birthDate }) => birthDate.getUTCFullYear() > 2020)).toEqual([])
  })
})

test('where limits the rows that a generated reference names, and no write', () => {
  const build = (where) =>
    mockDb({
      rooms: many(20, { state: z.enum(['free', 'taken']) }),
      guests: many(30, { roomId: id }, { refs: { roomId: { table: 'rooms', where } } }),
    })
  const db = build({ state: 'taken' })
  db.guests.create()
  for (const { roomId } of db.guests.all()) expect(db.rooms.get(roomId).state).toBe('taken')
  const [{ id: roomId }] = db.rooms.find({ state: 'free' })
  expect(db.guests.create({ roomId }).roomId).toBe(roomId)
  expect(errorOf(() => build({ stat: 'taken' })).message).toContain('Did you mean "state"?')
  expect(errorOf(() => build({ state: 'shut' })).message).toContain('No row of "rooms" fits "where"')
})

test('a unique reference is left empty once its targets are used up', () => {
  const db = mockDb({ desks: many(2), clerks: many(12, { deskId: id.nullable() }, { unique: ['deskId'] }) })
  expect(db.clerks.find(({ deskId }) => deskId !== null)).toHaveLength(2)
})
