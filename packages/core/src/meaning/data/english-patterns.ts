/**
 * Model-written patterns, which `compose` fills in. `{feature}` is an entry of the list of that name, and
 * `{Feature}` the same entry in title case. `[a/b]` is one of its parts. A pattern has the columns of the
 * fixed entries on its topic, and a list gives the same entry to all of them.
 */
export const ENGLISH_PATTERNS = {
  articles: `A Practical Guide to {Pursuit} :: What you need to start with {pursuit}, and what you can skip. :: Education
[Five/Seven/Ten] Things I Wish I Knew About {Pursuit} :: The advice on {pursuit} that would have saved me a year. :: Lifestyle
What [a Month/a Year/Ten Years] of {Pursuit} Taught Me :: I took up {pursuit} on a whim, and it changed how I spend my days. :: Culture
How to Get Better at {Pursuit} :: A short daily routine does more for {pursuit} than any new gear. :: Education
{Pursuit} [on a Budget/for Busy People/for Beginners] :: You need less time and money for {pursuit} than you think. :: Lifestyle
The [Quiet Joy/Surprising Science/Long History] of {Pursuit} :: Why {pursuit} keeps winning people over. :: Culture
[Three/Four/Six] Common Mistakes in {Field} :: Where teams go wrong with {field}, and how to recover. :: Business
How We [Rethought/Simplified/Scaled] {Field} :: Our old approach to {field} stopped working, so we started again. :: Business
The [Future/Hidden Cost/New Rules] of {Field} :: We asked twenty teams how {field} is changing for them. :: Business
Why We [Rebuilt/Redesigned/Simplified] Our {Feature} :: The story behind the new {feature}, from first sketch to launch. :: Design
Making Our {Feature} [Twice as Fast/Accessible/Work Offline] :: A close look at the changes that we made to the {feature}. :: Technology
[A Weekend/Two Days/A Week] in {Destination} :: Where to stay, eat and wander in {destination}. :: Travel`,
  events: `{Field} [Sync/Check-In/Stand-Up] :: A quick round of updates and open questions on {field}.
{Field} [Workshop/Training/Deep Dive] :: A hands-on session about {field}. Bring a laptop.
[Monthly/Quarterly/Annual] {Field} Review :: Go through the latest numbers for {field} and agree on priorities.
{Field} [Planning/Kickoff/Retrospective] :: Agree on goals, owners and dates for {field}.
{Feature} [Demo/Walkthrough/Design Review] :: See the new {feature} in action, with time for questions.
[Intro Call/Follow-Up/Q&A]: {Field} :: An informal conversation about {field}.`,
  tasks: `[Review/Update/Document] the {field} process :: The notes on {field} are out of date, and new colleagues rely on them.
[Draft/Approve/Share] the {field} plan :: One page on {field} is enough: goals, owners and dates.
[Prepare/Check/Send] the {field} report :: Compare this month's figures for {field} with the last.
[Collect/Summarize] feedback on the {feature} :: Ask five customers how they use the {feature}.
[Test/Redesign/Translate] the {feature} :: The {feature} should be ready before the next release.
[Set/Revisit] the budget for {field} :: Finance needs an estimate for {field} by the end of the month.`,
  issues: `{feature} [is slow/times out/crashes] on [large accounts/older phones/first load] :: Open the {feature} and wait. It happens about one time in three.
Fix [layout/focus order/typo/broken link] in the {feature} :: A customer reported this in the {feature} after the last release.
Add [keyboard shortcuts/dark mode/an empty state/tests] to the {feature} :: This has come up several times for the {feature}, and should be a small change.
{feature} shows [stale data/the wrong date/a blank screen] after [a refresh/signing in/an update] :: Expected the {feature} to show current data. Clearing the cache helps for a while.
Improve [error messages/loading time/accessibility] in the {feature} :: The {feature} works, but people get stuck there more than anywhere else.
[Refactor/Simplify/Document] the {feature} :: The code behind the {feature} has grown hard to change.`,
  tickets: `[Cannot open/Trouble with/Error in] the {feature} :: Hello, the {feature} has not worked for me since [yesterday/Monday/the last update]. Could you take a look?
[Question about/Help with/Access to] the {feature} :: Hi, I am not sure how to set up the {feature} for [my team/our account]. Can you help?
{feature} [is very slow/will not load/shows an error] :: I tried [twice/another browser/signing out], but the {feature} still does not work. Please advise.`,
  projects: `{Feature} [Redesign/Upgrade/Rollout] :: Make the {feature} faster and easier to use.
{Field} [Program/Initiative/Pilot] :: Try a new approach to {field} with two teams first.
{Field} [Automation/Overhaul/Audit] :: Cut the manual work in {field} by half.
{Destination} [Launch/Expansion/Office] :: Everything needed to open in {destination}.`,
  documents: `{Field} [Agreement/Proposal/Policy] :: The agreed terms for {field}, ready for review.
{Field} [Handbook/Checklist/Report] :: How we handle {field}, step by step.
{Feature} [Specification/Guide/Release Notes] :: What the {feature} does, and what is planned next.
[Q1/Q2/Q3/Q4] {Field} Plan :: Goals and owners for {field} this quarter.`,
  things: `{Field} :: Everything that the team needs for {field}, [in one place/kept up to date/ready to share].
{Field} [Team/Hub/Projects/Group/Workspace] :: Used for {field}, and reviewed by the team [every month/each quarter/twice a year].
[Global/Regional/Internal/EU/US] {Field} :: Covers the [basics/daily work/main steps] of {field}, with room to grow later.
{Brand} {Field} :: Set up for {field} [last spring/this year/during the pilot], and shared with the whole team.`,
  /** `*` stands for what the thing is called. */
  remarks: `The [standard/default/main/shared] * for {field}.
[Our/The team's] * for {field}, [reviewed each quarter/updated last week/set up in the spring].`,
  reviews: `[Great/Excellent/Good/Impressive] {merit} :: I have had it for [a few days/a week/a while], and the {merit} stands out.
[Very happy/Pleased/Delighted] with the {merit} :: I was unsure about the {merit} at first, but [would buy it again/recommend it/have no regrets].
[Worth it/Five stars/Recommended] for the {merit} :: I compared [two/three/several] others, and none came close on {merit}.
[Decent/Solid/Fine] {merit}, [slow delivery/plain packaging/a bit pricey] :: No complaints about the {merit}, though there is room to improve.`,
  complaints: `[Poor/Disappointing/Not happy with the] {merit} :: I expected more of the {merit}, and [sent it back/would not buy it again/have asked for a refund].
[Not for me/Could be better/Not as described] :: It [arrived late/looks different from the photos/was not worth the price], and the {merit} is lacking.`,
  recipes: `[Roasted/Grilled/Braised/Crispy] {Food} with {Flavor} :: Simple {food}, lifted by plenty of {flavor}.
{Flavor} {Food} [Salad/Soup/Pasta/Curry] :: A weeknight favorite with {food} and {flavor}.`,
  courses: `[Introduction to/Foundations of/Advanced] {Field} :: Learn {field} through short lessons and real cases.
{Field} [in Practice/for Managers/Masterclass] :: Six weeks of {field}, with feedback on your own project.
{Pursuit} [for Beginners/Step by Step/Bootcamp] :: Start {pursuit} from scratch, at your own pace.
[Discover/Mastering/Weekend] {Pursuit} :: Build a solid grounding in {pursuit} with a small group.`,
  homes: `[Bright/Quiet/Spacious/Cozy/Modern/Charming] [Apartment/Loft/Cottage/Townhouse/Studio] [near the Park/by the River/in the Old Town/with Balcony/with Garden] :: [Newly renovated/Fully furnished/Full of light], and a short walk from [the station/shops and cafes/good schools].`,
  works: `{Adjective} {Noun} :: A [warm/haunting/playful] story of [love/friendship/homecoming], told over one [summer/night/long winter].
The {Adjective} {Noun} :: [Two strangers/Three sisters/Old friends] set out to [keep a promise/solve a mystery/start again].
[Beyond/Under/Back to/Songs of] the {Noun} :: An [intimate/ambitious/unhurried] work about [memory/family/leaving home].`,
  playlists: `[Morning/Late Night/Weekend/Summer/Rainy Day/Road Trip/Workout/Dinner/Study/Sunday] [Jazz/Indie/Acoustic/Soul/Piano/Pop/Folk] [Mix/Favorites/Classics/Finds/Essentials] :: [Old favorites and new finds/Hand-picked tracks/The songs on repeat], updated [every week/now and then/each month].`,
  collections: `[Spring/Summer/Autumn/Winter/Weekend/Everyday/Holiday/Travel/Studio] [Essentials/Favorites/Classics/Edit/Gifts/Arrivals] :: Our [best sellers/latest pieces/own picks], [in one place/chosen for the season].`,
  promotions: `[Spring/Summer/Holiday/Welcome/Loyalty/Launch/Student/Weekend] [Sale/Offer/Discount/Special] :: For [new customers/members/orders placed online], [once per account/for a limited time].`,
  taglines: `[Made to last/Simply better/Worth the wait/A modern classic/Small details, big difference/One of a kind]`,
  temperaments: `[Friendly/Playful/Gentle/Calm/Curious] and [house-trained/good with children/quick to learn], and loves [long walks/a warm lap/company].`,
  workouts: `[Felt strong/Tired legs/Steady pace], and [perfect weather/a headwind on the way back/a fast finish].`,
  comments: `[Thanks/Great/Interesting], this [answers my question/clears things up/is just what I needed]. [I will try it this week./Sharing it with my team./More of this, please!]
[Does this also apply to/Has anyone tried this with/How would this work for] {field}?
We [saw the same thing/had good results/took a similar approach] with our {feature}.
[Good point/I agree/Fair enough], though [the details matter/it depends on the team/it took us longer].`,
  messages: `[Could you/Can someone/Would you] take a look at the {feature} [today/this week/before Friday]?
The new {feature} is [live/ready for review/on staging]. [Feedback is welcome./Let me know what you think!]
[Are you free/Do you have time] [tomorrow/on Monday/after lunch] to talk about {field}?
I have [shared/updated/finished] the notes on {field}. [Have a look when you can./Thanks for your help!]`,
  subjects: `[Question about/Update on/Next steps for/Notes on] {field}
[Feedback on/Help with/A problem with/News about] the {feature}
Your [weekly/monthly/quarterly] {field} summary`,
  notes: `[Follow up/Check back/Send a reminder] [on Monday/next week/in a month], [by phone/by email/if nothing changes].
[Confirmed/Discussed/Agreed] [by phone/by email/in person] [last week/on Tuesday/this morning].`,
  bios: `[Designer/Engineer/Teacher/Writer/Nurse/Student] by day. Into {pursuit} [on weekends/after hours/since childhood].
I work in {field}, and spend my free time on {pursuit}.`,
  missions: `We make {field} [simple/affordable/dependable] for [small businesses/growing teams/global brands].
[Specialists in/Trusted for/Modern tools for] {field} since [1998/2009/2016].`,
  captions: `[Sunrise/Evening light/A rainy morning/A street scene/Rooftops/Market day] in {destination}`,
  questions: `[How do I use/Who can see/Where do I find] the {feature}? :: An admin can turn on the {feature} in the account settings.
[Can you help with/Do you offer training in/Who do I ask about] {field}? :: Write to us, and our {field} team will reply within a day.`,
}

/** What fills the gaps, besides the `adjectives` and `nouns` of the fixed content. */
export const ENGLISH_PARTS = {
  feature: `login page|checkout flow|search page|dashboard|settings menu|sign-up form|date picker|file upload|invoice export
notification center|user profile|admin panel|shopping cart|calendar view|help center|mobile app|activity feed
billing page|report builder|password reset|inbox|order history|navigation bar|image gallery|comment editor
setup wizard|pricing page|audit log|map view|contact form|team directory|product catalog|booking form|chat widget`,
  field: `customer support|pricing|hiring|marketing|onboarding|sales|security|compliance|procurement|payroll|budgeting
analytics|content strategy|user research|quality control|logistics|forecasting|customer success|branding|accounting
product design|inventory|partnerships|fundraising|data privacy|risk management|advertising|operations|billing
staff training|sustainability|localization|community outreach|project management|public relations|event planning`,
  pursuit: `bread baking|trail running|street photography|chess|gardening|woodworking|journaling|public speaking|cycling
home brewing|meditation|birdwatching|pottery|sketching|rock climbing|sailing|knitting|songwriting|yoga|camping
swimming|creative writing|beekeeping|calligraphy|stargazing|home cooking|investing|podcasting|kayaking|sewing`,
  destination: `Lisbon|Kyoto|Oslo|Vienna|Montreal|Seoul|Dublin|Prague|Naples|Cape Town|Sydney|Chicago|Porto|Krakow|Seville
Hanoi|Bergen|Edinburgh|Austin|Mexico City|Tallinn|Singapore|Copenhagen|Vancouver`,
  merit: `quality|design|value|comfort|finish|service|size|durability|ease of use|attention to detail|look|feel|reliability
craftsmanship|performance|simplicity|support|color|fit|weight`,
  food: `chicken|salmon|tofu|cauliflower|shrimp|mushroom|eggplant|pork|pumpkin|chickpea|lamb|sweet potato`,
  flavor: `lemon|garlic|ginger|chili|rosemary|miso|basil|sesame|lime|thyme`,
  brand: `Alder|Northfield|Corvo|Halden|Juniper|Marlow|Oakline|Pembrook|Solano|Tamber|Verano|Westmere|Aster|Brindle|Calder`,
}
