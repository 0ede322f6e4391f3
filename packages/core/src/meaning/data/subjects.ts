/** Words that stand for a person. */
export const PEOPLE =
  'user, author, owner, customer, manager, assignee, reporter, reviewer, approver, creator, organizer, organiser, ' +
  'attendee, participant, guest, member, employee, student, teacher, instructor, patient, doctor, passenger, ' +
  'requester, agent, payee, buyer, sender, recipient, speaker, artist, director, supervisor, contributor, person, friend, spouse, ' +
  'cardholder, holder, commenter, applicant, candidate, invitee, follower, subscriber, maintainer, contact, ' +
  'committer, submitter, signer, collaborator, editor, moderator, athlete, uploader, worker, inviter, payer, receiver, ' +
  'recruiter, coordinator, interviewer, practitioner, physician, technician, beneficiary, shopper, donor, traveler, ' +
  'rider, learner, coach, responder, respondent, narrator, composer, writer, photographer, broadcaster, scheduler, performer, consumer, caller, guardian, individual'

/** Words that stand for a company. */
export const COMPANIES =
  'company, organization, organisation, org, employer, business, vendor, supplier, manufacturer, brand, counterparty, ' +
  'merchant, seller, publisher, store, shop, tenant, agency, partner, sponsor, institution, studio, issuer, insurer, advertiser, promoter'

/**
 * What a record can be about. Each row has the nouns that name the subject, then the keys that suggest it
 * strongly, then those that hint at it. Where two subjects are suggested equally, the earlier row wins.
 * `subject-fields.ts` says what the fields of each hold.
 */
export const SUBJECTS = {
  recipe: ['recipe, meal', 'serving cooktime preptime ingredient', 'cuisine calorie yield instruction'],
  ingredient: [
    'ingredient, food',
    'servingsize servingunit nutriment servingqty',
    'calorie protein nutrient',
  ],
  dish: ['dish, menu item, selection', 'allergen dietary menugroup', 'menu modifier modifiergroup calorie'],
  playlist: ['playlist', 'collaborative', 'track follower'],
  music: [
    'track, tracklist, song, album, recording',
    'artist album isrc tracknumber tracklist bpm explicitlyric',
    'track genre releasedate popularity explicit duration listener label',
  ],
  work: [
    'catalog entry, book, movie, film, show, series, game, anime',
    'isbn isbn13 director imdb imdbrating screenshot',
    'genre releasedate runtime popularity overview poster posterpath publisher publisheddate author page episode season synopsis platform',
  ],
  video: [
    'video, stream, clip, episode, broadcast, podcast',
    'embedurl playback playerembed viewer audio enclosure transcode encoding aspectratio episodenumber show resumepoint rss',
    'duration thumbnail play view privacy channel picture live width audiolength',
  ],
  assignment: [
    'assignment, quiz, coursework, homework, exam',
    'pointspossible gradingtype maxpoint submissiontype allowedattempt',
    'course grade due attempt',
  ],
  course: [
    'course, lesson, lecture, class, curriculum',
    'instructor visibleinstructor lesson lecture syllabus enrollmentcode enrolleduser curriculum',
    'enrollment student credit teacher chapter term section level',
  ],
  pet: ['pet, animal, dog, cat', 'species breed', ''],
  flight: [
    'flight, itinerary, leg, slice',
    'flightnumber airline aircraft itinerary slice cabinclass pnr',
    'departure arrival origin destination passenger segment',
  ],
  airport: ['airport', 'iata iatacode icao icaocode terminal', 'gate'],
  stay: [
    'reservation, stay',
    'checkin checkindate night arrivaldate ratecode rateplan roomtype',
    'checkout checkoutdate departuredate arrival departure guest adult room listing property confirmationcode',
  ],
  home: [
    'property, home, house, apartment, rental, accommodation, hotel',
    'bedroom sqft squarefeet propertytype starrating accommodate',
    'bathroom bed amenity price yearbuilt',
  ],
  car: ['car, vehicle', 'mileage vin odometer', 'make model price licenseplate'],
  trip: [
    'trip, ride, delivery',
    'dropoff dropoffaddress fare surge surgemultiplier',
    'pickup driver rider courier distance stop destination vehicle',
  ],
  sleep: ['sleep', 'bedtimestart timeinbed sleepscore', 'efficiency'],
  workout: [
    'workout, exercise',
    'movingtime elevationgain sporttype averagespeed sport sportname heartratezone activitytype kilojoule',
    'distance athlete calorie elapsedtime step averageheartrate',
  ],
  weather: [
    'weather, forecast',
    'humidity windspeed precipitation weather forecast feelslike',
    'temp temperature pressure wind cloud rain visibility',
  ],
  review: [
    'review, testimonial, feedback, rating',
    '',
    'rating product comment helpful verifiedpurchase reviewer star reply verified',
  ],
  vacancy: [
    'vacancy, opening, job posting, posting, position, job, requisition, employment, experience',
    'salarymin minsalary employmenttype workplacetype applyurl apply',
    'salary company remote department hiredate hiringmanager',
  ],
  leave: [
    'leave, time off, absence, vacation, time off request',
    'leavetype halfday timeofftype',
    'approver',
  ],
  timesheet: [
    'time entry, timesheet, shift, worklog, timecard',
    'billable clockin spentdate',
    'hour duration project break',
  ],
  payslip: [
    'payslip, payroll, pay statement, paycheck',
    'grosspay netpay payperiod wage earningsline',
    'deduction earning paydate tax',
  ],
  repository: [
    'repository, repo, package, library, module, plugin, dependency, container, bucket, function',
    'stargazer defaultbranch mainbranch clone fork ssh dependency scm',
    'homepage license watcher star issue',
  ],
  crash: [
    'crash, exception, occurrence',
    'culprit stacktrace errorclass logger backtrace klass',
    'level firstseen lastseen occurrence environment severity notice',
  ],
  incident: [
    'incident, alert, outage, alarm',
    'impact escalationpolicy incidentupdate acknowledged',
    'urgency severity resolved service component responder',
  ],
  monitor: [
    'monitor, probe',
    'uptime checkfrequency lastchecked renotifyinterval overallstate lastresponsetime',
    'interval timeout threshold query resolution',
  ],
  ticket: [
    'ticket, case',
    'requester mailbox satisfactionrating sla firstresponsetime escalated inbox',
    'subject priority assignee responder agent channel via thread contact customer spam cc group',
  ],
  commit: ['commit, changeset', 'committer', 'parent sha author stat file tree'],
  issue: [
    'issue, bug, pull request, merge request, pull, pr, epic, defect',
    'merged mergedat mergeable sourcebranch issuetype reporter storypoint storytype',
    'label milestone assignee closed number severity resolved resolution priority identifier estimate sha head base blocked point sprint',
  ],
  deployment: [
    'deployment, deploy',
    'deployurl deploytime inspector buildingat readystate',
    'branch framework commitref target site build environment alias',
  ],
  run: [
    'run, job, build, pipeline, workflow, check, step, execution, check run, workflow run',
    'conclusion runner runnername exitcode pipeline workflow',
    'started finished step attempt sha headsha ref stage queued log trigger branch',
  ],
  sprint: ['sprint, iteration, cycle', '', 'goal startdate velocity completedate originboard'],
  release: ['release, milestone, version', 'tagname prerelease changelog', ''],
  flag: [
    'flag, feature flag, toggle, experiment',
    'rolloutpercentage variation rollout impressiondata',
    'key filter enabled environment strategy stale',
  ],
  completion: ['completion', 'finishreason stopreason prompttoken inputtoken', 'model usage choice prompt'],
  audit: [
    'audit log, audit event, log entry',
    'actor eventname',
    'action entitytype resourcetype target outcome ipaddress eventtype',
  ],
  session: ['session', '', 'lastactive lastactivity useragent expire abandon devicename'],
  visit: [
    'visit, page view, hit, click',
    'distinct visitor eventproperty referrertype useragent',
    'referrer browser os osname device devicetype session ip ipaddress event platform',
  ],
  link: [
    'link, short link, bookmark',
    'longurl utmsource slashtag',
    'shortlink shorturl click domain destination',
  ],
  deal: [
    'deal, opportunity',
    'probability winprobability closedate expectedclosedate lostreason dealstage dealname wontime datewon',
    'stage pipeline value won contact lead confidence',
  ],
  campaign: [
    'campaign, newsletter, ad, ad set',
    'subjectline sendtime emailssent openrate previewtext preheader audience dailybudget objective sendstrategy',
    'fromname replyto recipient open click impression segment unsubscribe bounce',
  ],
  form: [
    'form, survey, poll, questionnaire',
    'question welcomescreen thankyouscreen',
    'field response submission answer option vote',
  ],
  security: [
    'coin, stock, ticker, crypto, instrument, holding',
    'marketcap ticker timeinforce circulatingsupply assetclass isin',
    'symbol exchange side bid ask volume high low',
  ],
  account: [
    'bank account, account, wallet, ledger',
    'mask routingnumber accountnumber iban availablebalance currentbalance sortcode',
    'balance subtype institution officialname accounttype',
  ],
  invoice: [
    'invoice, bill, quote, estimate, credit note',
    'invoicenumber amountdue invoicepdf docnumber billitem',
    'subtotal periodstart duedate due term',
  ],
  subscription: [
    'subscription, membership',
    'trialend currentperiodend cancelperiodend billingcycleanchor nextbilling nextbillingdate billingperiod',
    'plan interval intervalunit',
  ],
  order: [
    'order, purchase, checkout, receipt',
    'ordernumber lineitem paymentstatus grandtotal fulfillmentstatus',
    'subtotal currency customer buyer shippingaddress billingaddress item shipment',
  ],
  shipment: [
    'shipment, parcel, tracker, tracking, fulfillment, shipping label',
    'trackingnumber trackingcode parcel checkpoint servicelevel postagelabel',
    'carrier courier toaddress addressto shipto shipdate eta estimateddelivery service',
  ],
  checkpoint: ['checkpoint, tracking detail, tracking history, tracking event, scan', '', ''],
  expense: [
    'expense, card transaction',
    'merchantname mcc merchantcategorycode merchantdescriptor reimbursable',
    'merchant category card receipt memo cardholder',
  ],
  payment: [
    'payment, charge, transaction, refund, payout, transfer, payment intent, dispute, donation',
    'paymentmethod captured statementdescriptor counterparty counterpartyname sourcecurrency',
    'amount currency currencycode isocurrencycode customer paid refunded fee method reference transaction dispute reason',
  ],
  promotion: [
    'promotion, coupon, discount, voucher, offer, promo',
    'percentoff amountoff maxredemption discounttype',
    'usagelimit',
  ],
  collection: ['collection', '', ''],
  domain: ['domain, zone, dns record', 'nameserver registrar proxied', 'ttl autorenew'],
  server: [
    'server, instance, cluster, droplet, machine, pod, database, volume, service, app',
    'vcpu cpu hostname buildcommand stack replica autodeploy',
    'memory disk region ip os runtime repo maintenance',
  ],
  device: [
    'device, sensor',
    'firmware firmwareversion battery batterylevel imei',
    'serialnumber model mac macaddress',
  ],
  plan: [
    'plan, tier',
    'trialday trialperiodday billinginterval billingscheme recurring',
    'price interval feature',
  ],
  variant: ['variant, variation', '', ''],
  product: [
    'product, sku, good, catalog, catalogue, inventory, listing, cart, basket, line item, order item, cart item, order line',
    'price unitprice sku quantity qty instock variant barcode upc',
    'product stock brand vendor material weight handle producttype condition',
  ],
  post: [
    'post, tweet, toot, reel, pin',
    'repost reblog retweet subreddit inreplyto hashtag mediatype',
    'like reply comment caption favourite share upvote quote mention text',
  ],
  file: [
    'file, attachment, upload, asset, image, photo, picture, media, thumbnail',
    'mimetype filesize extension filename sizebyte originalfilename',
    'size contenttype path etag checksum byte exif blurhash alt alttext altdescription download contenthash',
  ],
  document: [
    'document, doc, contract, agreement, template, report, note, envelope',
    'signer signature envelopedocument',
    'recipient signed',
  ],
  concert: [
    'concert, gig',
    'performer pricerange attraction lineup ticketurl',
    'venue promoter ticket sale start date datetime',
  ],
  event: [
    'event, meeting, appointment, webinar, agenda, booking, session, event type',
    'attendee organizer organiser venue allday startsat starttime join appointmenttype',
    'location start starting end endtime ends recurrence agenda calendar invitee',
  ],
  task: [
    'task, todo, subtask, checklist, card, reminder, check item',
    'assignee done completed subtask',
    'due duedate priority project checked board checklist completeddate importance responsible',
  ],
  comment: ['comment, reply', 'toplevelcomment diffhunk', 'post parent article'],
  call: ['call, voicemail', 'answeredby callerid fromnumber', 'from to direction duration recording'],
  message: [
    'message, chat, notification, email, mail, sms, conversation, thread',
    'sender conversation chat read threadts',
    'channel thread reaction mention from to recipient subject text body direction datesent sent',
  ],
  article: [
    'article, post, blog, story, page, chapter, seo, meta, news',
    'excerpt readingtime publishedat',
    'published body content author slug tag view like coverimage category comment favorited',
  ],
  invitation: ['invitation, invite', 'inviter invitedby', 'invitee role accepted expire'],
  channel: ['channel, chat room', 'nsfw', 'purpose topic member guild'],
  role: ['role', 'roletype', 'permission'],
  team: ['team, department, group, squad', '', 'member channel membersetting'],
  board: ['board', 'boardkind', 'list column starred pref'],
  project: ['project, app, application, initiative, program', '', 'task lead budget milestone progress'],
  tag: ['tag, label, topic, keyword, hashtag', '', 'color'],
  category: ['category', '', ''],
  place: ['venue, place, location, room, warehouse, facility', '', 'capacity latitude lat'],
  webhook: [
    'webhook, hook',
    'enabledevent signingsecret redelivery targeturl ping',
    'event secret delivery endpoint callback',
  ],
  credential: [
    'token, api key, key, secret, credential',
    'scope lastused lastusedat hashedkey redirecturi clientsecret acl',
    'token secret prefix revoked permission',
  ],
  company: [
    `${COMPANIES}, restaurant, business unit`,
    'industry employee foundedyear vat vatnumber openinghour pricelevel',
    'website domain logo billingemail tax review rating phone category location coordinate',
  ],
  person: [
    `${PEOPLE}, profile, admin, staff, player, driver, actor, client, by, me, lead, cast, crew, host`,
    'email emailaddress firstname lastname givenname username birthdate dateofbirth realname login',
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
  'session instance function package service module note report library container account zone link class case stock ' +
  'flag ad delivery estimate leg hit click scan pin stream recording selection offer tracking client instrument'

/** Subjects that few records have. Two hints are too little to suggest one. */
export const RARE_SUBJECTS =
  'audit session dish video assignment flight airport stay trip sleep workout weather leave timesheet payslip crash monitor flag ' +
  'completion visit link campaign form security account domain device call deployment expense'

export type Subject = keyof typeof SUBJECTS
