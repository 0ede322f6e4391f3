/** Words that stand for a person. */
export const PEOPLE =
  'user, author, owner, customer, manager, assignee, reporter, reviewer, approver, creator, organizer, organiser, ' +
  'attendee, participant, guest, member, employee, student, teacher, instructor, patient, doctor, passenger, ' +
  'requester, agent, payee, buyer, sender, recipient, speaker, artist, director, supervisor, contributor, person, friend, spouse, ' +
  'cardholder, holder, commenter, applicant, candidate, invitee, follower, subscriber, maintainer, contact, ' +
  'committer, submitter, signer, collaborator, editor, moderator, athlete, uploader, worker, inviter, payer, receiver, ' +
  'recruiter, coordinator, interviewer, practitioner, physician, technician, beneficiary, shopper, donor, traveler, ' +
  'borrower, winner, bidder, claimant, landlord, tutor, mentor, trainer, nurse, therapist, volunteer, visitor, ' +
  'rider, learner, coach, responder, respondent, narrator, composer, writer, photographer, broadcaster, scheduler, performer, consumer, caller, guardian, individual, byline, party'

/** Words that stand for a company. */
export const COMPANIES =
  'company, organization, organisation, org, employer, business, vendor, supplier, manufacturer, brand, counterparty, ' +
  'merchant, seller, publisher, store, shop, tenant, agency, partner, sponsor, institution, studio, issuer, insurer, advertiser, promoter, corporation, charity, club, publication'

/**
 * What a record can be about, and the nouns that name it. `clues.ts` has the keys that suggest each, and
 * `subject-fields.ts` says what its fields hold. A `thing` is anything else that is plainly not a person.
 */
export const SUBJECTS = {
  recipe: 'recipe, meal',
  ingredient: 'ingredient, food',
  dish: 'dish, menu item, selection',
  takeaway: 'takeaway, food order',
  playlist: 'playlist',
  music: 'track, tracklist, song, album, recording',
  work: 'catalog entry, book, movie, film, show, series, game, anime',
  video: 'video, stream, clip, episode, broadcast, podcast',
  assignment: 'assignment, quiz, coursework, homework, exam',
  course: 'course, lesson, lecture, class, curriculum',
  pet: 'pet, animal, dog, cat',
  prescription: 'prescription, medication',
  match: 'fixture, match',
  flight: 'flight, itinerary, leg, slice',
  airport: 'airport',
  stay: 'reservation, stay',
  home: 'property, home, house, apartment, rental, accommodation, hotel',
  car: 'car, vehicle',
  trip: 'trip, ride, delivery',
  sleep: 'sleep',
  exercise: 'exercise',
  workout: 'workout',
  weather: 'weather, forecast',
  review: 'review, testimonial, feedback, rating',
  vacancy: 'vacancy, opening, job posting, posting, position, job, requisition, employment, experience',
  leave: 'leave, time off, absence, vacation, time off request',
  timesheet: 'time entry, timesheet, shift, worklog, timecard',
  payslip: 'payslip, payroll, pay statement, paycheck',
  repository: 'repository, repo, package, library, module, plugin, dependency, container, bucket, function',
  crash: 'crash, exception, occurrence',
  incident: 'incident, alert, outage, alarm',
  monitor: 'monitor, probe',
  ticket: 'ticket, case',
  commit: 'commit, changeset',
  issue: 'issue, bug, pull request, merge request, pull, pr, epic, defect',
  idea: 'idea, suggestion, feature request, feature',
  deployment: 'deployment, deploy',
  run: 'run, job, build, pipeline, workflow, check, step, execution, check run, workflow run',
  sprint: 'sprint, iteration, cycle',
  goal: 'goal, objective, key result',
  release: 'release, milestone, version',
  flag: 'flag, feature flag, toggle, experiment',
  completion: 'completion',
  audit: 'audit log, audit event, log entry',
  report: 'dashboard, chart, insight',
  verification: 'verification',
  session: 'session',
  visit: 'visit, page view, hit, click',
  traffic: 'traffic, analytics',
  request: 'http request, request log, access log',
  navigation: 'navigation, nav, nav item, nav link, breadcrumb, tab',
  link: 'link, short link, bookmark',
  deal: 'deal, opportunity',
  campaign: 'campaign, newsletter, ad, ad set',
  form: 'form, survey, poll, questionnaire',
  submission: 'submission, answer',
  security: 'coin, stock, ticker, crypto, instrument, holding',
  account: 'bank account, account, wallet, ledger',
  policy: 'insurance policy, claim',
  loan: 'loan, mortgage',
  lease: 'lease, tenancy',
  fundraiser: 'fundraiser',
  invoice: 'invoice, bill, quote, estimate, credit note',
  subscription: 'subscription, membership',
  order: 'order, purchase, checkout, receipt',
  shipment: 'shipment, parcel, tracker, tracking, fulfillment, shipping label',
  checkpoint: 'checkpoint, tracking detail, tracking history, tracking event, scan',
  expense: 'expense, card transaction',
  payment: 'payment, charge, transaction, refund, payout, transfer, payment intent, dispute, donation',
  promotion: 'promotion, coupon, discount, voucher, offer, promo',
  collection: 'collection',
  domain: 'domain, zone, dns record',
  server: 'server, instance, cluster, droplet, machine, pod, database, volume, service, app',
  device: 'device, sensor',
  plan: 'plan, tier',
  variant: 'variant, variation',
  product:
    'product, sku, good, catalog, catalogue, inventory, listing, cart, basket, line item, order item, cart item, order line',
  stock: 'stock level, inventory level, stock item',
  post: 'post, tweet, toot, reel, pin',
  file: 'file, attachment, upload, asset, media',
  picture: 'image, photo, picture, thumbnail, gif',
  document: 'document, doc, template, report, note',
  contract: 'contract, agreement, envelope',
  concert: 'concert, gig',
  admission: 'admission, registration',
  appointment: 'appointment, booking',
  job: 'work order, job',
  event: 'event, meeting, webinar, agenda, session, event type',
  task: 'task, todo, subtask, checklist, card, reminder, check item',
  comment: 'comment, reply',
  call: 'call, voicemail',
  message: 'message, chat, notification, email, mail, sms, conversation, thread',
  article: 'article, post, blog, story, page, chapter, seo, meta, news',
  thread: 'discussion, forum, thread',
  invitation: 'invitation, invite',
  channel: 'channel, chat room',
  role: 'role',
  team: 'team, department, group, squad',
  board: 'board',
  column: 'kanban column, column',
  project: 'project, app, application, initiative, program',
  tag: 'tag, label, topic, keyword, hashtag',
  category: 'category',
  place: 'venue, place, location, room, warehouse, facility',
  webhook: 'webhook, hook',
  credential: 'token, api key, key, secret, credential',
  restaurant: 'restaurant',
  company: `${COMPANIES}, business unit`,
  person: `${PEOPLE}, profile, admin, staff, player, driver, actor, client, by, me, lead, cast, crew, host`,
  thing: '',
}

export type Subject = keyof typeof SUBJECTS

/** Subjects that are a kind of another. Whatever holds for that one holds for them, unless they say otherwise. */
export const BROADER: Partial<Record<Subject, Subject>> = {
  takeaway: 'order',
  stock: 'product',
  restaurant: 'company',
  picture: 'file',
  contract: 'document',
  concert: 'event',
  appointment: 'event',
  job: 'event',
  idea: 'issue',
  thread: 'article',
}

/** Nouns that name another subject than usual inside a record: the `origin` of a flight is an airport. */
export const NOUNS_WITHIN: Partial<Record<Subject, Partial<Record<Subject, string>>>> = {
  flight: { airport: 'origin destination departure arrival' },
  trip: { place: 'from to origin destination stop', person: 'courier' },
  takeaway: { dish: 'item line product', person: 'courier' },
  appointment: { person: 'provider' },
  subscription: { plan: 'product price' },
  payment: { fundraiser: 'campaign' },
  stay: { home: 'unit listing' },
  issue: { release: 'milestone version' },
  run: { server: 'agent runner worker' },
}

/** Nouns with several meanings. They name their subject only where one of the object's keys hints at it too. */
export const AMBIGUOUS_NOUNS =
  'job check step build opening position listing volume game show series card page key token property application app ' +
  'session instance function package service module note report library container account zone link class case stock ' +
  'flag ad delivery estimate leg hit click scan pin stream recording selection offer tracking client instrument ' +
  'feature match milestone collection form story book chapter column registration meta group booking'

const subjects = (names: string): Subject[] => names.split(' ') as Subject[]

/** These are far more common in apps than among the examples that the clues come from, and beat a rarer subject. */
export const EVERYDAY = subjects(
  'person product order task article event message comment company review payment file',
)

/** These say nothing about the objects nested in them. */
export const MINOR = subjects('thing tag category variant')

/** A record that only seems to be one of these may be a form that someone filled in, under their own name. */
export const FILLED_IN = subjects(
  'event stay message article task place product shipment submission ticket invitation admission thing',
)

/** These have no name, so a key such as `invoice` holds an id. */
export const NAMELESS = subjects('order invoice payment subscription shipment submission verification')

/** Other records refer to these rather than own them, so they are the older. */
export const REFERRED_TO = subjects(
  'person company product project repository team category plan channel place course tag commit',
)
