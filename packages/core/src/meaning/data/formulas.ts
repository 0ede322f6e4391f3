/**
 * The arithmetic between the numbers of one record. A row names a quantity in each of its ways, and may go on with
 * ` = ` and how to work it out, from left to right. It can use only the quantities above it, by their first names.
 *
 * - `a % b` is a's share of b, `a of b` is that share of a, and `a off b` the rest.
 * - `0.5..0.8` is any number between the two, and `tax?` is left out if the record has none.
 * - A quantity that the record lacks is itself worked out, if it can be.
 */
export const FORMULAS = `revenue, income, turnover, gross sales
commission rate
commission = revenue of commission rate
refunds = revenue * 0.01..0.05
payout, net payout = revenue - commission - refunds?
cost, costs, expenses, expense, cogs = revenue * 0.5..0.8
profit, gross profit, net profit, net income, savings = revenue - cost
margin, profit margin, gross margin = profit % revenue
orders, order = revenue / 40..120
average order value, avg order value, aov = revenue / orders
impressions, impression
clicks, click = impressions * 0.01..0.05
ctr, click through rate = clicks % impressions
conversions, conversion = clicks * 0.03..0.1
spend, ad spend = clicks * 0.4..1.8
cpc, cost per click = spend / clicks
cpa, cost per conversion = spend / conversions
audience, clicks, visitors, sessions, visits
conversion rate = conversions % audience
sent, emails sent, recipients
opens, opened
open rate = opens % sent
clicked, clicks
click rate = clicked % sent
hours worked, hours
hourly rate
gross pay, gross salary = hours worked * hourly rate
deductions = gross pay * 0.15..0.25
tax, taxes
net pay, net salary = gross pay - deductions - tax?
list price, original price, regular price, price
discount percent, discount percentage
final price, sale price, discounted price = list price off discount percent
shares, quantity
current price, market price, last price
average cost, avg cost, purchase price, buy price = current price * 0.7..1.1
market value, current value = shares * current price
cost basis = shares * average cost
gain, gain loss, profit loss, pnl = market value - cost basis
gain percent, gain loss percent, return percent = gain % cost basis
quote, current price, price, current value, value
previous close, previous value
change = quote - previous close
change percent = change % previous close
amount
probability
weighted = amount of probability
exchange rate, rate
converted = amount * exchange rate
principal, loan
term months
monthly payment = principal / term months * 1.15
remaining balance = principal * 0.3..0.9
starting bid, starting price
current bid, highest bid = starting bid * 1.1..2
limit, target, goal, budget, budgeted, capacity, quota, entitled, approved
used, current, raised, spent, saved, occupied, taken
remaining = limit - used
progress, progress percent, percent used, utilization, occupancy rate = used % limit
questions, question
correct, correct answers = questions * 0.5..1
percentage, accuracy, score = correct % questions
wins, won
losses, lost
draws, drawn, ties
games played, matches played, played, games, matches = wins + losses + draws?
win rate = wins % games played
points = wins * 3 + draws
goals for = games played * 1..2
goals against = games played * 0.8..1.8
goal difference = goals for - goals against
weight kg
height cm
bmi = weight kg / height cm / height cm * 10000`
