import { LEXICON } from './lexicon'
import { COMPANIES, PEOPLE } from './subjects'

const TITLES = 'title name headline subject productname slug'
const PAGING =
  'page currentpage pagenumber pagesize perpage totalpages limit offset hasmore cursor nextcursor'
const TOWN = 'city town zip zipcode postcode postalcode'
const DAYS = 'date day weekday dayofweek'

/**
 * What keys mean, in any record. `subject-fields.ts` has the rows that come first in a record of one subject.
 *
 * A row is `phrases = values`, or `phrases if conditions = values`. The first row that suits a field is taken.
 * `read/conditions.ts` has the conditions, which ` and ` joins and `not` turns round. ` ; ` divides values for
 * different types:
 *
 * - `:city`: a noun of `nouns.ts`, with any detail for its maker after it, or one that `read/open-nouns.ts` settles.
 * - `a|b`: one of these, the usual one first. `"a|b` is English prose, whose gaps `compose` fills.
 * - `1..5`, `0.5..2.0`: a number with as many decimals. `$10..90` and `$9|19` are money.
 * - `~##-??`: a mask for `fillMask`. `^##-??` is one that differs from item to item.
 * - `@jobs`: an entry on a topic. `@cars.1` is a column of the record's own entry.
 * - `>date`: whatever that phrase means.
 */
export const VOCABULARY = `page, page number, current page if number = 1..6
page size, per page, items per page, limit = 10|20|25|50|100
total, total count, total items, total results, total elements if bare and beside ${PAGING} = :result count
total pages, page count, last page if beside ${PAGING} total = 2..12
page, page number, current page if beside ${PAGING} = 1..6
offset, skip if beside ${PAGING} = 0|10|20|40|100
offset, skip if number = 0|10|20|40|100
next, previous if beside results items total count limit = :link https://api.example.com/v1/items?page={digit}
error, error message, warning = :error message
error code, error type = :error code ; :error status
message, title, detail, details, description, reason if error = :error message
code if error = :error code ; :error status
status, status code if error and number = :error status
status if number and from 100 = >status code
status if number and bare and not up to 499 and not nested and not beside id createdat = >status code
status code, http status = 200|200|200|201|204|301|400|401|403|404|500

repository name = :project name
release name = :release
branch, branch name, ref, base ref if with default base target production main = main
branch, branch name, head ref, base ref, git ref = :branch
ref if beside sha commit commitsha = :branch
tag if beside commit sha branch = :release
version, semver = "[1/2/3/4].[0/1/2/3/5/8/11].[0/1/2/3/4/7] ; 1..9
region if beside ip cpu memory runtime bucket cluster provider and not beside city country = >aws region

id if underscored and text = ^%%%%%%%%%%%%%%%%%%%%%%%%
key if bare and beside name title = :slug
key if bare and beside value = region|source|owner|tier|channel
id, uuid, guid, uid, ulid, cuid, oid, pk, identifier, key, sid, gid, iid = :id
sku, product code, item code, part number, model number = :code SKU ; :id
number if bare and beside street = :house number
number, no, num if about order = :code ORD ; :id
number, no, num if about invoice = :code INV ; :id
number, no, num if about booking receipt quote policy claim po confirmation = >reference
number, no, num if with line item step sequence track disc chapter section lesson season episode round version week = :position
number, no, num if bare and not of issue ticket stay = :position
account number = ^00######## ; :id
serial, serial number = ^??##-####-#### ; :id
number, no, num = :serial
reference, ref, reference number = :code REF ; :id
code if bare and beside amount and alone = >currency
code if bare = ^???-####
code = ^??##
password, passphrase, pwd, db pass, smtp pass, password new, password current, password old, password confirm, password confirmation = ~?****-?***#-****!|?***#**?|?****#?****@#|?@#*********************
new, current if beside confirm repeat = >password

first name, given name, forename, name first = :first name
last name, surname, family name, name last = :last name
first, given if bare and of person = :first name
last, family if bare and of person = :last name
name given = :first name
name family = :last name
middle name = :middle name
maiden name = :middle name last
full name, real name, name on card, name formatted = :full name
user name if two words and beside userlogin useremail = :full name
nickname, preferred name if personal = :nickname
initials = :initials
due by, required by, arrive by, deliver by, ship by, complete by, pay by, respond by, use by = :moment
${PEOPLE}, by, cast, assigned to = :person
created by, updated by, modified by, deleted by = :person ; :id
handle if not personal = :slug
username, login, handle, screen name, twitter, github, instagram, linkedin, facebook, tiktok = :username
email, mail, email address, email id, cc, bcc, reply to = :email
salutation, honorific, name prefix = :honorific
gender, sex = :sex
pronouns = :pronouns
age, age years = :age
birth year = :birth year
bio, biography, about, about me = @bios.0
brand, scheme, network if beside last4 lastfour bin = >card brand
${COMPANIES} = :company name
slogan, tagline, motto, mission = @missions.0
vat id, vat number = :checked code vat

name = :name
title, headline, heading, nickname = :title
description if of place task and nested and not beside ${TITLES} = :title
summary if of issue task event and not beside ${TITLES} = :title
description, desc, details, overview, purpose, goal, agenda, summary, excerpt, abstract, subtitle, intro, plot, teaser, snippet, preview, blurb, synopsis, explanation = :description
body, content, text, markdown, article, paragraph, transcript, html = :body
label if item = @labels
label if of person = :label
label = :title
topic = @categories
comment, reply, remark, message, msg if within order payment invoice subscription shipment stay appointment = >note
comment, reply, remark = @comments.0
review, feedback, testimonial = :review 1
commit message = :title commit
message if beside sha commit = >commit message
message, msg = @messages.0
subject, subject line if of message comment person = @subjects.0
subject, subject line if known = :title
subject, subject line = @subjects.0
caption, alt, alt text = @captions.0
question, prompt = @questions.0
answer = @questions.1
descriptor = ACME STORE|ONLINE ORDER|MONTHLY PLAN
make = @cars.0

phone, phone number, telephone, tel, mobile, mobile number, cell, cellphone, fax, fax number, contact number = :phone
full address, formatted address = :full address
address if beside ${TOWN} = :street address
address = :full address
street if beside housenumber streetnumber buildingnumber number = :street name
street, street address, address line, address line 1, address 1, street 1, line 1, line one, first line = :street address
street name, road = :street name
house number, street number, building number = :house number
address line 2, address 2, street 2, line 2, line two, second line, apartment, apt, suite = :second line
coordinate, coord, latlng, lat lng, location, point if number and item = :coordinate
city, city name, town, locality, municipality, headquarters, hometown, birthplace, birth place, destination, location, neighborhood = :city
origin if beside destination = :city
state if beside ${TOWN} country street = :state
state if with address location billing shipping home work office = :state
state if text and up to 2 = :state
state name if beside color type position = Backlog|In Progress|In Review|Done
province, state province, prefecture, region, state name, territory, county = :state
state code, province code, region code = :state code
zip, zip code, postcode, postal code, postal = :postcode
latitude, lat = :latitude
longitude, lng, lon, long = :longitude
time zone, tz = :time zone

country, nationality, citizenship if described iso code alpha letter = >country code
country = :country usual code code3
country name = :country name code code3
nationality, citizenship = :country englishName code code3
country code if described 3 three = :country code3
country code, country iso, iso 2, alpha 2, iso 3166, market = :country code code3
iso 3, alpha 3 = :country code3
calling code, dial code, phone code = :country callingCode
currency, currency code, currency iso, currency id, ccy, price unit = :currency code
currency name = :currency name
currency symbol = :currency symbol
symbol if beside currency currencycode = :currency symbol
symbol = >ticker
language, lang, language code if described 3 three = :language code3
language, lang, language code, lang code, iso 639 = :language code code3 tag name
language name = :language name
locale, locale code, language tag, culture = :language tag code posix code3

product, item = :product name
material = @materials
price, price amount, unit price, unit amount, bid = :price 1
list price, original price, regular price, compare at price, msrp = :price 1.25
sale price, discounted price = :price 0.8
cost, unit cost, cost price = :price 0.6
tax, vat, discount if number and up to 100 and not up to 99 = :rate 10|5|15|20
tax, vat, discount if number and up to 1 = :rate 10|5|15|20
tax, taxes, vat, discount, discounts, commission, tax amount, discount amount = $2..30
shipping, shipping price, shipping rate, shipping cost, shipping amount, delivery cost, freight, postage, fee, fees, fee amount, tip, gratuity = :price 4..15
payment, charge, refund, due if number = :amount
amount, amount due, total due, balance due, paid, owed, net, gross, subtotal, total, grandtotal, total price, price total, total cost, subtotal price, order value = :amount
rate if beside hours = $18..150
value if beside currency = $500..9000
balance = $50..9000
salary, income = 42000|55000|68000|74500|86000|98000|112000|135000
tax rate, vat rate, tax percent, tax percentage, vat percent, vat percentage = :rate 8|5|7|10|19|20
discount rate, discount percent, discount percentage = :rate 10|5|15|20|25
interest rate, apr = :rate 4.5|3.25|5.9|7.5|11.9
quantity, qty = :quantity
iban = :checked code iban
bic, swift, swift code = :checked code bic
routing number = :checked code routing
isbn = :checked code isbn
vin = :checked code vin

database url, database uri, db url, postgres url, connection string = :link postgresql://app:secret@db.{domain}:5432/app
redis url = :link redis://cache.{domain}:6379
mongo url, mongo uri, mongodb url, mongodb uri = :link mongodb://db.{domain}:27017/app
url, uri, link, href, permalink, referrer, referer, website, homepage, site, endpoint, webhook, callback, self = :link
origin if not with country = :link
avatar, image, img, src, photo, picture, thumbnail, thumb, cover, banner, poster, logo, favicon, video, pdf, artwork = :link
domain, domain name = :link {site}
host, hostname, server = :link {noun}.{domain}
subdomain, bucket, bucket name = :link {words}
slug, alias = :slug
path if pictured = :file /uploads/{name}.{extension}
path, pathname if beside slug url = :link {path}
path, pathname, route = :link {page}
ip, ip address, gateway, ipv 4, ip v 4 = ~192.0.2.1##|198.51.100.!#
user agent = Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36|Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0
file, filename, attachment, document, original name = :file {name}.{extension}
extension, ext, image type = :file {extension}
mime, mime type, media type, content type, file type, attachment type = :file {mediaType}
color, colour if shaped = >hex
color, colour if known and not within product variant order car pet device thing and not up to 5 and not with name = >hex
color, colour = @colors ; 0..16777215
hex, hex color, color hex, color code, background, bg, fg, background color, text color, primary color, accent color = ~\\#%%%%%%|%%%%%%

at, on, date, datetime, timestamp, ts, epoch, deadline, eta, since, until, birthday, birthdate, dob, born = :moment
created, updated, modified, changed, expires, expiry, expiration, iat, exp, last login, first seen, last seen, last active = :moment
not before, not after, expected delivery, estimated delivery, last access, last heartbeat, last ping = :moment
time if text and with response reading run service elapsed idle rest play watch = 10 min|15 min|20 min|30 min
time, start, end, from, to, open, close if text and beside ${DAYS} = :clock
time, start, end, from, to if clocklike = :clock
opening time, closing time, open time, close time, opens, closes = :clock
time if number and not eventful = :duration ; 30..3600
time = :moment
from, to if beside subject cc html body text message = :email
start, end, from, to, due, check in, check out, clock in, clock out, kickoff, showtime, departure, arrival if text = :moment
tax year, fiscal year = :year -1..0
founded, founded year, year built = :year -60..-2
exp year, expiry year, expiration year = :year 1..5
year = :year -12..0
day if beside start open opens starttime = @weekdays ; 1..5

object, kind, object type, resource type, entity type if bare = :own kind
state = >status
kind = >type
weather, condition if beside temp temperature humidity = Sunny|Cloudy|Rain|Fog
role if beside content = user|assistant
level if beside message msg = >log level
method if beside url path headers = >http method

count = :count
duration, elapsed, length, runtime, nights, nights count, ms, milli, millis, milliseconds, seconds, sec, secs, minutes, mins, hours, days = :duration
order if text and with routing signing display = :position
position if text and inside = :position
index, position, order, rank, sequence, seq, ordinal, step if number = :position
progress = :progress
percent, percentage if with progress complete completed done = :progress
percent, percentage = :share
pct, coverage, popularity, battery, battery level, cpu usage, memory usage, disk usage, score = :scale 0..100
ratio, probability, confidence, opacity, threshold, rate, ctr if whole = :scale 0..100
ratio, probability, confidence, opacity, threshold, rate, ctr = :scale 0.00..1.00
average rating, avg rating, rating average, vote average = :scale 3.0..5.0
rating, stars, rating score = :rating
weight, kg, mass if beside bmi = 52.0..98.0
height, height cm if beside bmi = 152..196
width, height if pictured = :picture side
width, height if beside url src link mimetype duration = :picture side
humidity = :scale 25..90

${LEXICON}`

/**
 * Where a link leads, by any word of its key. `{path}` is that of the record, such as `/tickets/7`, `{site}` its
 * own host and `{file}` its file.
 */
export const LINKS = `avatar, gravatar, pfp = https://cdn.{domain}/avatars/{hash}.jpg
image, img, src, photo, picture, thumbnail, thumb, cover, banner, poster, backdrop, artwork, screenshot, header = https://cdn.{domain}/images/{hash}.jpg
logo, icon, favicon, badge, qr = https://cdn.{domain}/logos/{hash}.png
video, stream, trailer, recording = https://cdn.{domain}/videos/{hash}.mp4
audio, voicemail = https://cdn.{domain}/audio/{hash}.mp3
pdf, resume = https://cdn.{domain}/files/{hash}.pdf
zip, zipball, tar, tarball = https://cdn.{domain}/files/{hash}.zip
download, file, attachment = https://cdn.example.com/files/{file}
clone, git = https://example.com{path}.git
ssh = ssh://git@example.com{path}.git
api, self = https://api.example.com/v1{path}
website, homepage, site, base, root, origin, blog = https://{site}
callback, redirect = https://{site}/callback
webhook, hook = https://{site}/webhooks
referrer, referer = https://{domain}{page}
repository, repo = https://example.com/acme/{feature}
endpoint = https://api.{domain}/v1/{noun}
meeting, call, join, conference = https://meet.{domain}/{hash}`

/** Extension, media type, the subjects whose files these are (`*` for any other), and some names. */
export const FILE_TYPES = `pdf application/pdf *,document,person,invoice,expense,payment,deal document scan copy final
png image/png *,ticket,issue,message,task screenshot capture diagram preview
jpg image/jpeg *,post,product,home,message photo picture cover original
csv text/csv * export customers orders inventory
txt text/plain * notes readme changelog transcript
zip application/zip release,run,deployment bundle assets archive dist
mp4 video/mp4 video demo interview screen-recording
mp3 audio/mpeg music,call recording audio master`
