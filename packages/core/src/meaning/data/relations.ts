/**
 * The parts that a number or a time can play in a relation. A row is the ways to spell one, the surest first. That
 * is also its name, unless a name and a colon come before. Words may come in any order, and those such as `amount` and `count` may be added.
 *
 * `$` marks money, `%` a share, `@` a time, and `±` what may be below zero.
 */
export const ROLES = `quantity, qty, quantity ordered, night, hour, day count
$unit price, price per unit, price per night, price per day, nightly rate, daily rate, hourly rate, unit amount, price, base price, item price, unit cost, cost, rate
$subtotal, sub total, subtotal price, item total, total without tax, total excluding tax, total excl tax, total before tax, net amount, net total, base amount, net
$tax, sale tax, vat
%tax rate, vat rate, tax percent, tax percentage, vat percent, vat percentage
$discount, coupon amount, coupon discount
%discount rate, discount percent, discount percentage
$shipping, shipping cost, shipping fee, shipping price, shipping rate, delivery fee, delivery cost, freight, postage
$fee, service fee, handling fee, processing fee, platform fee, application fee, transaction fee
$cleaning fee
$tip, gratuity
$total: line total, line amount, line price, grand total, total with tax, total including tax, total incl tax, total, total price, total cost, gross amount, gross, amount
$amount due, total due
$price, unit price, retail price
$list price, original price, regular price, compare at price, msrp
$sale price, final price, discounted price
$unit cost, cost price, cost
$revenue, income, turnover, gross sale
%commission rate
$commission
$refund
$payout, net payout
$cost, expense, cogs
$±profit, gross profit, net profit, net income
%±margin, profit margin, gross margin
order count
$average order value, avg order value, aov
impression
click
%ctr, click through rate
conversion
%conversion rate
$spend, ad spend
$cpc, cost per click
$cpa, cost per conversion
visitor count, session, visit, click
sent count, email sent, recipient
open count, opened
%open rate
%click rate
hour worked, hour
$hourly rate
$gross pay, gross salary
$deduction
$net pay, net salary
share count, quantity
$average cost, avg cost, purchase price, buy price
$current price, market price, last price, price
$market value, current value
$cost basis
$±gain, gain loss, profit loss, pnl
%±gain percent, gain loss percent, return percent
$previous close
$±change
%±change percent
%probability
$weighted amount
exchange rate
$converted amount
$principal, loan amount
term month
$monthly payment
$starting bid, starting price
$current bid, highest bid
$goal amount, target, budget
$raised, spent, saved, current amount
%progress, progress percent, percent used, utilization, percent complete
question count
correct answer, correct
%accuracy, percentage, score
win, won
loss, lost
draw, drawn, tie
game played, match played, played, game, match
%win rate
weight kg
height cm
bmi
page size, per page, item per page, limit
page count, total page, last page
page, current page
offset, skip
has next page, has next, has more
has previous page, has prev page, has previous, has prev
@issued, issue, invoice
@due
@merged, won
@closed
@start, check in
@cutoff, rsvp deadline, registration deadline, signup deadline, cancellation deadline, booking deadline
@period end, current period end, current term end
@next billing, next payment, next invoice`

/**
 * How the numbers and times of one record hang together. A row holds whichever of its terms is stated.
 *
 * - `a = b + c - d` is a sum, and `a = b * c / d` a product. `a ^= b / c` is rounded up.
 * - `a ~ b * 0.5..0.8` says only what is usual, and gives way to anything else.
 * - `a < b` and `a <= b` are orders. `flag: a < b` holds just when the flag is true.
 * - `tax?` is left out where the record has none, and `tax!` must be a field. `30d` is thirty days.
 * - `lines` is what the items of the record's list come to, and `result count` the `total` of a page.
 *
 * A row applies if the record has its terms, or the rows above give them. The first row that applies to a result is
 * its only one. A stated result moves the first of its terms that can move.
 */
export const RELATIONS = `cost ~ revenue * 0.5..0.8
kept share = 1 - discount rate
sale price = list price * kept share
sale price = price * kept share
sale price ~ price * 0.8
list price ~ price * 1.25
unit cost ~ price * 0.6
price < list price
sale price < list price
unit cost < price
subtotal = lines
subtotal = unit price * quantity
tax = subtotal * tax rate
tax ~ subtotal * 0.08
discount = subtotal * discount rate
discount ~ subtotal * 0.1
total = subtotal + tax? + shipping? + fee? + cleaning fee? + tip? - discount?
tax ~ price * 0.08
total = price + tax! + shipping? + fee? - discount?
tax ~ total * 0.08
fee ~ total * 0.03
amount due = total
commission = revenue * commission rate
refund ~ revenue * 0.01..0.05
payout = revenue - commission - refund?
profit = revenue - cost
margin = profit / revenue
revenue ~ order count * 40..120
average order value = revenue / order count
click ~ impression * 0.01..0.05
ctr = click / impression
conversion ~ visitor count * 0.03..0.1
conversion rate = conversion / visitor count
spend ~ click * 0.4..1.8
cpc = spend / click
cpa = spend / conversion
open count ~ sent count * 0.25..0.45
open rate = open count / sent count
click ~ sent count * 0.02..0.06
click rate = click / sent count
gross pay = hourly rate * hour worked
deduction ~ gross pay * 0.15..0.25
net pay = gross pay - deduction - tax?
current price ~ average cost * 0.9..1.4
market value = current price * share count
cost basis = average cost * share count
gain = market value - cost basis
gain percent = gain / cost basis
current price ~ previous close * 0.97..1.03
change = current price - previous close
change percent = change / previous close
weighted amount = total * probability
converted amount = total * exchange rate
monthly payment ~ principal / term month * 1.15
current bid ~ starting bid * 1.1..2
raised ~ goal amount * 0.2..0.9
progress = raised / goal amount
correct answer ~ question count * 0.5..1
correct answer <= question count
accuracy = correct answer / question count
game played = win + loss + draw?
win ~ game played * 0.3..0.7
win rate = win / game played
bmi = weight kg / height cm / height cm * 10000
page count ^= result count / page size
page count ^= result count / 20
page ~ page count * 0.1..0.9
1 <= page
page <= page count
has next page: page < page count
has previous page: 1 < page
earlier pages = page - 1
offset = earlier pages * page size
closed ~ merged
due ~ issued + 30d
start <= due
cutoff ~ start - 1d
next billing ~ period end`
