/** Words that stand for a person. */
export const PEOPLE =
  'user, author, owner, customer, manager, assignee, reporter, reviewer, approver, creator, organizer, organiser, ' +
  'attendee, participant, guest, member, employee, student, teacher, instructor, patient, doctor, passenger, ' +
  'requester, agent, payee, buyer, sender, recipient, speaker, artist, director, supervisor, contributor, person, friend, spouse, ' +
  'cardholder, holder, commenter, applicant, candidate, invitee, follower, subscriber, maintainer, contact, ' +
  'committer, submitter, signer, collaborator, editor, moderator, athlete, uploader, worker, inviter, payer, receiver'

/** Words that stand for a company. */
export const COMPANIES =
  'company, organization, organisation, org, employer, business, vendor, supplier, manufacturer, brand, ' +
  'airline, merchant, seller, publisher, store, shop, tenant, agency, partner, sponsor, bank, institution, studio'

/**
 * What a record can be about. Each row has the nouns that name the subject, then the keys that suggest it
 * strongly, then those that hint at it. Where two subjects are suggested equally, the earlier row wins.
 */
export const SUBJECTS = {
  recipe: ['recipe, dish, meal', 'serving cooktime preptime ingredient', 'cuisine calorie'],
  ingredient: ['ingredient, food', '', ''],
  playlist: ['playlist', 'collaborative', 'track follower'],
  work: [
    'track, song, album, movie, film, book, show, series, game, podcast',
    'artist album isbn director isrc imdb tracknumber',
    'track genre releasedate runtime popularity overview poster posterpath explicit publisher publisheddate author page',
  ],
  course: ['course, lesson, lecture, assignment', 'instructor lesson syllabus', 'enrollment student credit'],
  pet: ['pet, animal, dog, cat', 'species breed', ''],
  home: ['property, home, house, apartment, rental', 'bedroom sqft squarefeet', 'bathroom bed amenity price'],
  car: ['car, vehicle', 'mileage vin', 'make model price licenseplate'],
  workout: [
    'workout',
    'movingtime elevationgain sporttype averagespeed',
    'distance athlete calorie elapsedtime',
  ],
  review: [
    'review, testimonial, feedback, rating',
    '',
    'rating product comment helpful verifiedpurchase reviewer',
  ],
  vacancy: [
    'vacancy, opening, job posting, position',
    'salarymin minsalary employmenttype',
    'salary company remote',
  ],
  repository: [
    'repository, repo, package, library, service, module, plugin, dependency, container, bucket, function',
    'stargazer defaultbranch clone fork ssh dependency',
    'homepage license watcher star',
  ],
  issue: [
    'issue, bug, ticket, pull request, merge request, pull, pr, commit, incident, alert, epic, defect',
    'merged mergedat mergeable sourcebranch issuetype reporter storypoint culprit committer',
    'label milestone assignee closed number severity urgency incidentnumber resolved resolution priority requester identifier estimate sha head base',
  ],
  run: [
    'job, run, build, pipeline, workflow, deployment, check, step, execution, check run, workflow run',
    'conclusion runner runnername exitcode pipeline workflow',
    'started finished step attempt sha headsha ref stage queued log trigger building target',
  ],
  sprint: ['sprint, iteration, cycle', '', 'goal startdate velocity completedate originboard'],
  release: ['release, milestone, version', 'tagname prerelease changelog', ''],
  invoice: ['invoice, bill, quote, receipt', 'invoicenumber amountdue invoicepdf', 'subtotal periodstart'],
  subscription: [
    'subscription, membership',
    'trialend currentperiodend cancelperiodend billingcycleanchor',
    'plan',
  ],
  order: [
    'order, purchase, shipment, checkout',
    'ordernumber lineitem paymentstatus fulfillmentstatus',
    'subtotal currency customer shippingaddress billingaddress item',
  ],
  payment: [
    'payment, charge, transaction, refund, payout, transfer, payment intent, expense',
    'paymentmethod captured merchantname statementdescriptor',
    'amount currency isocurrencycode customer paid refunded fee',
  ],
  promotion: [
    'promotion, coupon, discount, voucher, offer, promo',
    'percentoff amountoff maxredemption',
    'usagelimit',
  ],
  collection: ['collection', '', ''],
  server: [
    'server, instance, cluster, droplet, machine, pod, database, volume, device',
    'vcpu cpu hostname',
    'memory disk region ip os',
  ],
  plan: ['plan, tier', 'trialday trialperiodday billinginterval', 'price interval feature'],
  variant: ['variant', '', ''],
  product: [
    'product, sku, good, catalog, catalogue, inventory, listing, cart, basket, line item, order item, cart item, order line',
    'price unitprice sku quantity qty instock variant barcode',
    'product stock brand vendor material weight handle producttype',
  ],
  file: [
    'file, attachment, upload, asset, image, photo, picture, media',
    'mimetype filesize extension filename sizebyte originalfilename',
    'size contenttype path etag checksum byte exif blurhash alt alttext altdescription download contenthash',
  ],
  document: [
    'document, doc, contract, agreement, template, form, survey, report, note, envelope',
    'signer',
    'recipient signed',
  ],
  event: [
    'event, meeting, appointment, calendar, webinar, agenda, booking, session, event type',
    'attendee organizer organiser venue allday startsat starttime join',
    'location start end endtime ends recurrence agenda',
  ],
  task: [
    'task, todo, subtask, checklist, card, reminder, check item',
    'assignee done completed',
    'due duedate priority project checked board checklist',
  ],
  comment: ['comment, reply', '', 'post parent article'],
  message: [
    'message, chat, notification, email, mail, sms, conversation, thread',
    'sender conversation chat read threadts',
    'channel thread reaction mention from to recipient subject text body direction datesent sent',
  ],
  article: [
    'article, post, blog, story, page, chapter, video, episode, seo, meta, news',
    'excerpt readingtime publishedat',
    'published body content author slug tag view like coverimage category comment favorited',
  ],
  channel: ['channel, chat room', 'purpose nsfw', 'topic member guild'],
  team: ['team, department, group, squad', '', 'member'],
  project: [
    'project, workspace, board, campaign, app, application, initiative, program, deal',
    '',
    'task lead budget probability lostreason',
  ],
  tag: ['tag, label, topic, keyword, hashtag', '', 'color'],
  category: ['category, section, folder', '', ''],
  place: ['venue, place, location, room, office, warehouse, facility', '', 'capacity latitude lat'],
  credential: [
    'token, api key, key, secret, credential, webhook',
    'scope lastused lastusedat hashedkey',
    'token secret prefix revoked',
  ],
  company: [
    COMPANIES,
    'industry employee foundedyear vat vatnumber',
    'website domain logo billingemail tax review rating phone category location coordinate',
  ],
  person: [
    `${PEOPLE}, profile, admin, staff, player, driver, actor, client, by, me, lead, cast, crew, host`,
    'email emailaddress firstname lastname username birthdate dateofbirth realname login',
    'phone role age gender avatar jobtitle bio city address picture password nickname department',
  ],
  /** Anything that is plainly not a person. Any word of a key is a hint. */
  thing: [
    '',
    '',
    'description slug owner createdby creator visibility private public archived config setting enabled version ' +
      'key icon start end default position parent workspace expires interval filter rule query code amount duration ' +
      'max limit method region schedule value unit',
  ],
} as const satisfies Record<string, readonly [nouns: string, strong: string, weak: string]>

/** Nouns with several meanings. They name their subject only where one of the object's keys hints at it too. */
export const AMBIGUOUS_NOUNS =
  'job check step build opening position listing volume game show series card page key token property application app ' +
  'session instance function package service module folder section note form report library container'

export type Subject = keyof typeof SUBJECTS
