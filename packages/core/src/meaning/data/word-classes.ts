/**
 * What single words of a key say, beside the noun that the vocabulary gives the key as a whole. A field is marked
 * with the classes of its words, and the later passes go by those marks. A word may be in several classes.
 */
export const WORD_CLASSES = {
  // How keys are put together.
  /** Ends a word that an API has run together: `duedate`, `fileurl`. */
  joinable: 'date name type stage status text count number url phone image time',
  /** Only looks as if it were run together. */
  unsplit:
    'candidate validate invalidate mandate username filename hostname nickname surname forename pathname ' +
    'prototype archetype context discount telephone headphone microphone smartphone runtime lifetime downtime ' +
    'overtime showtime datetime',
  /** Adds nothing to the word before it: `priceUsd`, `tagList`, `descriptionPlain`. */
  trailer:
    'values list array string str raw usd eur gbp cents utc iso unix en in rendered average avg money set local ' +
    'actual estimated decimal gmt celsius plain original normalized short long legal simple',
  /** Says which part or form of the word before it is meant: `proteinContent`, `address.full`. */
  part: 'value content text primary secondary full formatted display',
  /** Has a `text` or a `content` that is prose about it, and not the value itself. */
  described: 'status state name title link url html image button color error search query',
  preposition: 'or until since before after to from for with without including excluding incl excl inc ex',
  /** May come before the words that qualify it: `amountRefunded`, `percentComplete`. */
  leader:
    'id amount price cost balance percent percentage bytes days hours minutes seconds path date time status name ' +
    'title message url image currency reason color distance country rating timezone qty quantity',
  /** Tells which of a record's names or texts is meant, and not whose. */
  variety:
    'display legal short long full original internal public friendly official local localized default new old ' +
    'meta seo og plain raw normalized common formatted primary secondary alternative given real english native ' +
    'html web brief self global canonical main clean sort custom',
  /** Tells which of one person's or one place's details is meant, and not whose. */
  detail:
    'value second user username alternate alt backup recovery work home personal business current login account ' +
    'preferred confirm verified private notification address location geo coordinate phone mobile cell start end city venue',
  /** Says in which form a key repeats another: `formattedPrice`, `body_html`, `id_str`. */
  form: 'formatted pretty string str text plain html raw rendered markdown lower display',
  repetition: 'confirm confirmation repeat',
  label: 'name title label',
  /** Every kind of thing has its own, so a deal's `status` says nothing about its `paymentStatus`. */
  ownOnly:
    'title name label description subject type status body content text value key code count rate message reason',
  /** Is its own name, where an `invoice` or an `address` is not. */
  ownName: 'city town color language locale currency country region state branch domain timezone tz material',
  identity: 'id uuid guid uid ulid cuid oid pk identifier key sku slug username',
  possession: 'has',
  auxiliary: 'is has have on use uses with enable enabled manage track include includes',

  // Descriptions.
  opener: 'a an the this its their your our s represents describes contains holds is optional unique single',
  /** Ends a phrase. */
  connective:
    'of for in on at to from by between about after before during into over under per via with within that which ' +
    'when where who whose used as if and or e i associated assigned attached belonging representing containing ' +
    'shown given returned',

  // The keys of objects.
  /** Only wraps a record, and says nothing about it. */
  wrapper:
    'data result results row rows elements record records entry entries node nodes edge edges value values payload ' +
    'body input response attributes fields properties props snippet object _embedded',
  /** Only groups some fields of the record above. */
  grouping: 'detail details info setting settings config metadata spec stats statistics metrics counts',
  /** Ends a key, and says only that it holds an object. */
  packaging: 'info detail details data list obj ref range ranges extra json from to',
  /** Under a plural, is some of those things: `tracks.items`, `thumbnails.small`. */
  member: 'items default small medium large high standard original sizes variants',
  /** Holds variants of itself: `urls.small`, `title.en`, `prices.monthly`. */
  varied: 'url link image avatar thumbnail logo price amount color count title name description',
  /** Gives a thing's place in the record above, and not its kind. */
  kin: 'parent child current previous next related',
  /** Is about the schema, in a schema's title. */
  technical: 'schema object model dto type response request input output payload data resource',
  /** Any record may have it, so it says nothing of the subject. */
  anyRecord:
    'is has num total count id ids on at cents ms seconds minutes unix list url of to by for in name status state ' +
    'type created updated data meta user date time image imageurl category city address country location tags',
  /** May tip the balance between two subjects, but suggests none. */
  common: 'title message',
  /** Suggests no subject by itself, but shows that a record is no person. */
  impersonal:
    'description slug owner creator visibility private public archived config settings enabled version key icon start ' +
    'end default position parent workspace expires interval filters rules query code duration max limit method ' +
    'region schedule value unit color size',
  /** Is all that a small object is about, as in `total.amount` and `title.text`. */
  heldAmount: 'value amount centamount cents shopmoney',
  heldText: 'text html plain plaintext raw rendered en full body',
  titled: 'name title description summary body content subject excerpt caption note',
  /** Describes the person of the record that holds it. */
  profile: 'profile name personal identity',
  /** Does so if that record is a person. */
  account: 'user account detail info metadata email address',
  /** Was there before the record that holds it. */
  earlier: 'parent previous original quoted to',
  latest: 'last latest',
  /** Holds things of its record's own kind. */
  offspring: 'child children replies subtasks subcategories',
  /** Holds the sums of the record above. */
  totals: 'total cost price pricing amount breakdown summary',
  lines: 'items item lines line products',

  // People, places and references.
  /** The one who buys, pays and receives. A record has one such person, under however many keys. */
  party:
    'customer buyer payer shopper client donor guest cardholder holder billing shipping card contact patient',
  sex: 'gender sex',
  addressee: 'address billing shipping delivery from to',
  /** Is a part of the record above, and lies in its town. */
  whereabouts:
    'address location geo geocode coordinate coord position start end venue city state region postal',
  /** An end of a journey, or a place in someone's past. */
  elsewhere: 'origin destination from to pickup dropoff departure arrival sender recipient birth previous',
  /** Everything inside a record belongs to it as well. */
  scope:
    'tenant org organization organisation workspace account project team company store shop app application board ' +
    'channel guild repo repository conversation thread site space',
  /** Says whose a thing is. */
  keeper: 'user author owner customer creator',
  /** Marks an id that another system gave out. */
  foreign: 'external remote legacy provider source client request trace transaction reference',
  /** A list shows this item first. */
  first: 'default primary main cover',
  chosen: 'selected current active correct preferred winning',
  answer: 'answer option choice',
  picture:
    'image photo picture avatar logo thumbnail thumb cover banner icon poster screen preview media exif',
  /** Says that a link is the record's own, and not to which part of it. */
  ownLink:
    'url urls uri link href permalink html web public hosted share canonical view page profile self api full short ' +
    'external git ssh clone http https to app item secure small medium large original default raw src',
  point: 'coordinates latlng',
  error: 'error errors failure failures decline exception',
  tag: 'tag tags hashtag hashtags keyword keywords',

  // Numbers.
  counter: 'count num number total nb no',
  /** Says nothing of what a number counts. */
  padding: 'count number num nb no of amount value money cents in usd set',
  /** Says only whose an amount is: a `settlementAmount` is the amount once more. */
  restating:
    'original local settlement billing final current display row invoice cart order transaction purchase booking',
  money: 'money fare price pricing cost fee payout amount payment earnings balance raised bid',
  currency: 'currency',
  /** Says in what a number counts, and not what. */
  unitless: 'price qty quantity byte on n',
  whole: 'total all',
  limit:
    'limit max maximum quota capacity allowed allowance budget budgeted target goal initial claimed entitled hand stocked peak',
  /** What the other parts leave of a whole. */
  remainder:
    'remaining available left free owed outstanding undone unpaid pending open passed succeeded successful',
  owed: 'outstanding open remaining unpaid owed due',
  due: 'due deadline required',
  balance: 'balance',
  portion: 'usage current unique active unread new valid correct deposit',
  done: 'completed processed done finished',
  average: 'average avg mean median',
  /** Measures something else than the key does without it: `views` and `viewRate`. */
  otherMeasure:
    'id per rate ratio percent percentage pct min minimum index offset page time duration ms seconds rounded ' +
    'estimated expected suggested adjusted weighted converted extended required',
  fromZero: 'index',
  height: 'height',
  thumbnail: 'thumb thumbnail avatar icon preview',
  latitudeFirst: 'lat latlng',
  yesOrNo: 'is has visible hidden',
  percent: 'percent percentage pct margin progress score utilization',
  /** Nobody has done this to a draft. */
  reaction: 'view views like likes download downloads',
  /** Marks a number that is a place in a text, and no time. */
  offset: 'line column col char byte page range index offset selection port',

  // Pairs.
  least: 'min minimum low lowest lower gte gt',
  most: 'max maximum high highest upper lte lt',
  start:
    'start starts begin begins starting from since first earliest after checkin clockin open opens opening departure departs pickup',
  end: 'end ends stop finish ending to until till through last latest before checkout clockout close closes closing arrival arrives dropoff',
  /** Is half of a pair only if the other half is there: `lastLogin` and `openIssues` stand alone. */
  loose: 'first last open close after before checkout',

  // Times.
  /** Says that a key holds a time, and nothing about which. */
  time: 'at on date time datetime timestamp ts dt utc ms epoch unix iso string str instant gmt local',
  /** Makes a number count from the epoch. */
  epoch: 'at instant date datetime timestamp ts dt utc epoch unix',
  /** Is a time with no other word beside it. */
  instant: 'created updated modified expires expiry expiration deadline iat exp',
  inSeconds: 'unix epoch seconds exp iat nbf',
  day: 'date day on birthday birthdate dob',
  birth: 'birth birthday birthdate dob born',
  release: 'release released published',
  lifespan: 'age year',
  clock: 'time',
  expiry: 'expires expiry expiration expire exp renews renewal',
  upcoming: 'next scheduled estimated expected planned upcoming eta reminder remind retry',
  /** Is expected within days. */
  soon: 'eta delivery arrival retry',
  /** What a machine does all the time. */
  routine: 'heartbeat ping poll refresh',
  /** Marks a span of days rather than hours. */
  longSpan:
    'date day on first last after before from to until since through till checkin checkout period trial term cycle',
  lookingBack: 'first last since after before valid',
  yearLong: 'valid',
  billing: 'period trial term cycle billing',
  cycle: 'interval cycle period frequency',
  trial: 'trial',
  current: 'current',
  opening: 'open opens opening close closes closing',
  /** Is the whole of a record's length. */
  duration:
    'duration elapsed length runtime time nights worked total count in number num of bed billable moving',

  // States.
  status: 'status state stage phase',
  outcome: 'conclusion outcome result resolution',
  /** After a status, puts it into words. */
  wording: 'text label name title formatted display message description detail details',
  denial: 'not no awaiting pending needs requires waiting for to',
  /** Marks what may or will happen: `canCancel`, `returnUrl`, `estimatedDelivery`. */
  hypothetical:
    'can allow allows should auto notify require requires enable show max min url uri policy count total limit ' +
    'rate method next estimated expected planned scheduled last until window deadline days',
  /** Marks an enum that most records have the first value of. */
  kind: 'type kind subtype mode format class variant visibility method',
  /** Marks an enum of codes, of which the locale has its own. */
  local: 'currency country language locale',
  /** A value of an enum, or a flag, that few records have. */
  rare:
    'admin administrator owner superadmin superuser root staff moderator bot system urgent critical blocker fatal ' +
    'highest emergency other unknown legacy test sandbox hidden secret sensitive explicit gift fork template pinned ' +
    'featured starred vip partial partially guest anonymous free escalated exempt virtual external custom manual no',
  /** A flag that most records have. */
  usual: 'can enabled visible public available valid online healthy ok success stock subscribed',
  /** A record is of little use without it. */
  essential:
    'id uuid name title email username login slug created updated status state type price amount total subtotal ' +
    'currency quantity city country street line1 address1 postalcode zip firstname lastname data item url next',
  /** Most records leave it empty. */
  seldom:
    '2 middle maiden suffix prefix nickname fax note memo parent coupon discount promo referral referrer secondary ' +
    'alternate alternative custom external metadata previous override reason trial warning sale gift',
  /** Tells apart fields that are there together or not at all: `author` and `authorId`, `lat` and `lng`. */
  aspect: 'id by name username unit currency',
  /** Leads to another page of results. */
  pageLink: 'next prev previous',
}

export type WordClass = keyof typeof WORD_CLASSES

/** Words that stand for another, in any key. */
export const SHORT_FORMS: ReadonlyMap<string, string> = new Map([
  ['amt', 'amount'],
  ['txn', 'transaction'],
  ['addr', 'address'],
  ['val', 'value'],
  ['pos', 'position'],
  ['cnt', 'count'],
  ['fname', 'firstname'],
  ['lname', 'lastname'],
])

/** The units of time, in milliseconds, by their names. */
export const TIME_UNITS: readonly (readonly [number, string])[] = [
  [1, 'ms milli millis milliseconds msec'],
  [1000, 's sec secs seconds'],
  [60_000, 'mins minutes'],
  [3_600_000, 'hours hrs'],
  [86_400_000, 'days nights'],
]
