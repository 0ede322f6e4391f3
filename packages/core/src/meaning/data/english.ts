/** Model-written content. Entries end at `|` or a line break, and ` :: ` divides an entry's columns. */
export const ENGLISH = {
  adjectives: `amber|ancient|autumn|blue|bold|brave|bright|brisk|broad|calm|central|classic|clear|clever|coastal|cool
    crisp|daily|deep|distant|early|eastern|easy|fair|fine|fresh|friendly|gentle|golden|grand|green|happy|hidden
    high|honest|kind|large|light|little|lively|local|long|lucky|main|mild|modern|narrow|natural|neat|new|northern
    open|plain|pleasant|proud|quick|quiet|rapid|rare|red|round|royal|rustic|shared|silent|silver|simple|small
    smooth|soft|solid|southern|steady|still|summer|sunny|swift|tall|tidy|urban|vivid|warm|western|wide|wild|winter`,
  nouns: `anchor|arch|atlas|avenue|basket|bay|beach|beacon|bench|birch|boat|book|branch|breeze|bridge|brook|cabin
camp|canal|candle|canvas|canyon|castle|cedar|chapter|circle|cliff|cloud|coast|comet|compass|corner|cottage
cove|creek|dawn|delta|desk|dune|elm|engine|falcon|feather|fern|ferry|field|flag|forest|fountain|fox|frame
gallery|garden|gate|glacier|grove|harbor|haven|heron|hill|horizon|house|island|journal|journey|kite|ladder
lagoon|lake|lantern|leaf|letter|library|lodge|map|maple|market|meadow|mill|mirror|moon|morning|mountain|oak
ocean|orbit|orchard|otter|owl|park|path|pebble|pier|pine|planet|plaza|pond|prairie|rain|reef|ridge|river
road|robin|sail|season|shore|signal|sky|spring|square|star|station|stone|story|stream|studio|summit|sun
terrace|tide|tower|trail|train|valley|village|voyage|wave|willow|window|workshop`,
  fillers: `a|I|go|up|on|we|landscape|waterfall|lighthouse|watercolor|countryside|marketplace|neighborhood`,
  /** Name, description, category, usual price in dollars, material. */
  products: `Wireless Headphones :: Over-ear headphones with noise cancelling and 30 hours of battery life. :: Electronics :: 129 :: Plastic
Bluetooth Speaker :: A pocket-sized, splash-proof speaker with a surprisingly full sound. :: Electronics :: 59 :: Aluminum
Mechanical Keyboard :: Quiet tactile switches in a compact aluminum case. :: Electronics :: 109 :: Aluminum
USB-C Charger :: Charges a laptop and a phone at once from one outlet. :: Electronics :: 35 :: Plastic
Wireless Mouse :: Silent clicks, and a battery that lasts for months. :: Electronics :: 39 :: Plastic
Power Bank :: Three full phone charges in a case that fits a coat pocket. :: Electronics :: 45 :: Aluminum
Fitness Tracker :: Tracks steps, sleep and heart rate for ten days on one charge. :: Electronics :: 89 :: Silicone
HD Webcam :: A sharp picture in low light, with a built-in privacy shutter. :: Electronics :: 69 :: Plastic
Ceramic Mug :: Glazed by hand, and safe in the dishwasher and microwave. :: Kitchen :: 16 :: Ceramic
Cast Iron Skillet :: Comes pre-seasoned, and goes from stovetop to oven. :: Kitchen :: 42 :: Iron
Chef's Knife :: An eight-inch stainless steel blade with a walnut handle. :: Kitchen :: 79 :: Steel
French Press :: Brews four cups and keeps them hot for an hour. :: Kitchen :: 34 :: Glass
Bamboo Cutting Board :: Gentle on knives, with a groove that catches juices. :: Kitchen :: 24 :: Bamboo
Electric Kettle :: Boils in three minutes and holds five temperatures. :: Kitchen :: 55 :: Steel
Glass Storage Jars :: A set of four airtight jars that stack neatly. :: Kitchen :: 22 :: Glass
Linen Duvet Cover :: Stonewashed linen that gets softer with every wash. :: Home :: 139 :: Linen
Wool Throw Blanket :: Warm, light and large enough for two. :: Home :: 75 :: Wool
Scented Candle :: Cedar and orange in soy wax. Burns for 45 hours. :: Home :: 21 :: Wax
Oak Wall Shelf :: Solid oak with hidden brackets. Holds up to 30 pounds. :: Home :: 49 :: Oak
Bath Towel Set :: Two thick, quick-drying towels in organic cotton. :: Home :: 44 :: Cotton
Terracotta Planter :: A classic clay pot with a matching saucer. :: Home :: 18 :: Clay
LED Desk Lamp :: Dims smoothly from warm evening light to daylight. :: Office :: 48 :: Aluminum
Laptop Stand :: Lifts your screen to eye level and folds flat for travel. :: Office :: 38 :: Aluminum
Dotted Notebook :: 192 numbered pages in a binding that lies flat. :: Office :: 14 :: Paper
Fountain Pen :: A smooth steel nib in a well-balanced brass barrel. :: Office :: 32 :: Brass
Ergonomic Chair :: Breathable mesh with adjustable arms and lumbar support. :: Office :: 289 :: Mesh
Cotton T-Shirt :: A midweight everyday tee that keeps its shape. :: Clothing :: 24 :: Cotton
Merino Sweater :: Fine-knit wool that is warm without the bulk. :: Clothing :: 88 :: Wool
Rain Jacket :: Fully waterproof, and packs into its own pocket. :: Clothing :: 119 :: Nylon
Slim Fit Jeans :: Dark denim with just enough stretch. :: Clothing :: 68 :: Denim
Hiking Socks :: Cushioned at heel and toe. Three pairs to a pack. :: Clothing :: 19 :: Wool
Leather Wallet :: Holds eight cards and stays slim. :: Accessories :: 45 :: Leather
Canvas Backpack :: A padded laptop sleeve and room for a weekend away. :: Accessories :: 79 :: Canvas
Polarized Sunglasses :: Light frames with full UV protection. :: Accessories :: 62 :: Acetate
Travel Umbrella :: Opens with one hand and stands up to strong wind. :: Accessories :: 27 :: Polyester
Yoga Mat :: Natural rubber that grips even when damp. :: Sports :: 46 :: Rubber
Running Shoes :: Light, well-cushioned trainers for daily miles. :: Sports :: 115 :: Mesh
Steel Water Bottle :: Keeps drinks cold for 24 hours and never leaks. :: Sports :: 28 :: Steel
Two-Person Tent :: Pitches in five minutes and weighs under five pounds. :: Sports :: 199 :: Nylon
Bike Light Set :: Rechargeable front and rear lights that mount without tools. :: Sports :: 33 :: Aluminum
Espresso Beans :: A dark roast with notes of cocoa and hazelnut. :: Grocery :: 17 :: Coffee
Olive Oil :: Cold-pressed from a single harvest, with a peppery finish. :: Grocery :: 15 :: Olives
Green Tea Sampler :: Six loose-leaf teas, from mellow to grassy. :: Grocery :: 20 :: Tea
Hand Cream :: Shea butter that absorbs quickly. Unscented. :: Beauty :: 12 :: Shea
Daily Sunscreen :: SPF 50 in a light lotion that leaves no white cast. :: Beauty :: 18 :: Zinc
Jigsaw Puzzle :: A thousand pieces of an illustrated harbor town. :: Toys :: 22 :: Cardboard
Wooden Train Set :: Forty pieces of beech track, with a bridge and three cars. :: Toys :: 52 :: Beech
Strategy Board Game :: For two to five players. Takes about an hour. :: Toys :: 43 :: Cardboard`,
  /** Title, summary, category. */
  articles: `How We Cut Our Build Time in Half :: A few small changes to caching saved the team hours every week. :: Technology
A Beginner's Guide to Sourdough :: Flour, water and patience are all it takes to bake a good first loaf. :: Food
What a Year of Remote Work Taught Us :: Fewer meetings and better notes turned out to matter most. :: Business
Designing Forms People Finish :: Shorter labels and kinder error messages doubled our completion rate. :: Design
Three Days in Lisbon on a Budget :: Where to stay, what to eat and which hills are worth the climb. :: Travel
The Case for Boring Technology :: Proven tools leave more time for the problems that are really yours. :: Technology
Growing Vegetables on a Balcony :: A few pots and six hours of sun can keep you in salad all summer. :: Lifestyle
Why We Rewrote Our Onboarding :: New customers were getting lost on day one, so we started over. :: Design`,
  sentences: `It started with a simple question that nobody could answer.
We expected the first attempt to take a weekend, and it took most of a month.
The hardest part was deciding what to leave out.
So we wrote down what we knew and asked a few people who had done it before.
Their advice was to start small and keep notes.
That turned out to matter more than any tool.
After two weeks, a clear pattern began to show.
Most of the progress came from a handful of small changes.
Not everything worked, and some ideas had to be dropped.
Each mistake made the next step a little more obvious.
A steady routine helped more than bursts of effort.
By the end of the season, the difference was easy to see.
Friends began to ask how they could do the same.
The short answer is to pick one thing and do it well.
Set aside a little time each week to look back.
Keep what helps, and let the rest go.
There is still plenty left to learn.
We will share more as the results come in.`,
  /** Title, description. */
  events: `Weekly Team Sync :: A quick round of updates, blockers and plans for the week.
Design Review :: Walk through the latest mockups and agree on next steps.
Sprint Planning :: Choose and estimate the work for the next two weeks.
Quarterly Business Review :: Results from last quarter and goals for the next.
Customer Onboarding Call :: Set up the account and answer first questions.
Product Demo :: A live look at the new features, with time for questions.`,
  /** Title, description. */
  tasks: `Update the pricing page :: Add the new annual plan and check the comparison table.
Fix login redirect on mobile :: After signing in, people land on the home page instead of their cart.
Draft the monthly newsletter :: Cover the new features and one customer story.
Review the vendor contract :: Check the renewal terms before Friday.
Prepare the quarterly report :: Pull the latest numbers and write a one-page summary.
Add search to the help center :: People should find an article by title or keyword.`,
  /** Name, description. */
  projects: `Website Redesign :: A faster, clearer site for new customers.
Mobile App :: Bring the core features to phones and tablets.
Customer Portal :: One place for invoices, orders and support.
Spring Campaign :: Email and social promotion for the new collection.
Data Migration :: Move the remaining records to the new system.`,
  /** Title, text. */
  reviews: `Exactly what I needed :: Just as described, and I have been happy with it ever since.
Great value :: Better made than others I have tried at twice the price.
Good, with one small flaw :: It does the job well, though the packaging could be better.
Would buy again :: Arrived a day early and looks just like the photos.`,
  ingredients: `Olive oil|Garlic|Onion|Butter|Flour|Tomatoes|Rice|Lemon juice|Parsley|Sea salt`,
  steps: `Chop the vegetables.|Heat the oil in a large pan.|Simmer for 20 minutes.|Season to taste.`,
  cars: `Toyota :: Corolla|Honda :: Civic|Ford :: Focus|Volkswagen :: Golf|Tesla :: Model 3|Kia :: Sportage`,
  /** Code, name, city, time zone, ICAO code. */
  airports: `JFK :: John F. Kennedy International :: New York :: America/New_York :: KJFK
LAX :: Los Angeles International :: Los Angeles :: America/Los_Angeles :: KLAX
ORD :: O'Hare International :: Chicago :: America/Chicago :: KORD
SFO :: San Francisco International :: San Francisco :: America/Los_Angeles :: KSFO
DEN :: Denver International :: Denver :: America/Denver :: KDEN
BOS :: Logan International :: Boston :: America/New_York :: KBOS
MIA :: Miami International :: Miami :: America/New_York :: KMIA
SEA :: Seattle-Tacoma International :: Seattle :: America/Los_Angeles :: KSEA
ATL :: Hartsfield-Jackson International :: Atlanta :: America/New_York :: KATL
PHX :: Sky Harbor International :: Phoenix :: America/Phoenix :: KPHX`,
  airlines: `Delta Air Lines :: DL|United Airlines :: UA|American Airlines :: AA|JetBlue :: B6`,
  referrals: `newsletter :: email|google :: cpc|twitter :: social`,
  services: `Consultation|Introductory Session|Private Lesson|Follow-Up Visit`,
  medications: `Lisinopril :: 10 mg :: Zestril|Amlodipine :: 5 mg :: Norvasc|Atorvastatin :: 20 mg :: Lipitor`,
  stocks: `AAPL :: Apple Inc.|AMZN :: Amazon.com, Inc.|GOOGL :: Alphabet Inc.|NVDA :: NVIDIA Corporation`,
  /** Name, category, merchant category code, what was bought. */
  merchants: `Corner Bistro :: Restaurants :: 5812 :: Team lunch|City Cabs :: Taxis :: 4121 :: Ride to the airport
Harbor Hotel :: Lodging :: 7011 :: One night for a client visit|Paper & Co. :: Office Supplies :: 5943 :: Notebooks and pens
Green Market :: Groceries :: 5411 :: Snacks for the office|Cloudline :: Software :: 5734 :: Monthly license`,
  /** System, browser, kind, model, maker. */
  devices: `iOS :: Safari :: mobile :: iPhone 15 :: Apple|Android :: Chrome :: mobile :: Pixel 8 :: Google
Windows :: Edge :: desktop :: Surface Laptop :: Microsoft|macOS :: Chrome :: desktop :: MacBook Air :: Apple`,
  checkpoints: `Processed at the sorting facility|Arrived at the carrier's hub|Departed the carrier's facility`,
  comments: `Thanks for sharing, this was really helpful.|Looks good to me. Nice work!
Could you say a bit more about the second point?|We ran into the same thing last year.`,
  notes: `Please call ahead to confirm.|Follow up early next week.|Prefers to be contacted by email.
Details confirmed by phone.|Waiting for final approval.|No changes since the last review.`,
  terms: `Payment is due by the date shown.|Prices include packaging and handling.|Returns are accepted within 30 days.`,
  instructions: `Leave at the front desk.|Ring the bell twice.|Please use the side entrance.
Call on arrival.|Leave with a neighbor if nobody is home.|Deliver after 2 pm.`,
  messages: `Hi! Do you have a minute to talk this afternoon?|Thanks, I will take a look today.
The new version is ready for review.|Running five minutes late, sorry!|Can we move our call to Thursday?`,
  subjects: `Your order is on its way|Question about my invoice|Notes from today's meeting|Welcome aboard`,
  errors: `The request timed out. Please try again.|We could not find that record.|Your session has expired.
You do not have permission to do that.|The payment was declined.|The file is too large to upload.`,
  reasons: `Requested by the customer|No longer needed|Change of plans|Missing information|Other`,
  /** Question, answer. */
  questions: `How do I reset my password? :: Choose "Forgot password" on the sign-in page.
Can I change my plan later? :: Yes, at any time from your account settings.
How long does delivery take? :: Most orders arrive within three working days.
What is your return policy? :: You can return anything within 30 days.`,
  bios: `Curious by nature. Happiest on a mountain trail.|I build useful things and write about what I learn.
Coffee first, then spreadsheets.|Amateur baker, keen cyclist and slow reader.
Helping small teams do their best work.|Always planning the next trip.`,
  missions: `We help growing businesses run more smoothly.|A family firm serving the region for three generations.`,
  captions: `Morning light over the harbor|The team at this year's offsite|A quiet street after the rain`,
  tags: `featured|new|popular|important|priority|internal|reviewed|follow-up|general|updated|recommended|seasonal
starter|community|shared|team|planning|research|ideas|highlights|essentials|weekly|spring|launch`,
  categories: `Technology|Business|Design|Travel|Health|Education|Lifestyle|Finance|Science|Culture|Sports|Food`,
  interests: `Hiking|Cooking|Photography|Reading|Cycling|Gardening|Chess|Travel|Running|Painting|Yoga|Film`,
  skills: `Project management|Data analysis|Copywriting|Public speaking|TypeScript|SQL|User research|Negotiation
Budgeting|Illustration|Python|Coaching`,
  jobs: `Product Manager :: Engineering|Software Engineer :: Engineering|Data Analyst :: Research|Account Executive :: Sales
UX Designer :: Design|Marketing Manager :: Marketing|Accountant :: Finance|Operations Lead :: Operations
Support Specialist :: Support|Recruiter :: Human Resources|Technical Writer :: Engineering|Sales Director :: Sales
Office Manager :: Operations|Legal Counsel :: Legal|Financial Analyst :: Finance|Project Coordinator :: Operations
Research Scientist :: Research|Creative Director :: Design`,
  departments: `Engineering|Marketing|Sales|Finance|Design|Operations|Support|Human Resources|Legal|Research`,
  industries: `Software|Retail|Healthcare|Manufacturing|Logistics|Education|Banking|Construction|Media|Energy`,
  /** `*` stands for a family name. */
  companies: `* Group|* & Co.|* Logistics|* Labs|* Partners|* Industries|* Consulting|* Systems|* Supply|* Media|* Inc.|* LLC`,
  venues: `Main Conference Room|Meeting Room 2|Riverside Hall|Central Library|Rooftop Terrace|Training Center
The Boardroom|Community Center|Studio B|Corner Cafe`,
  flats: `Apt. !#|Suite !0#|Unit !|Floor !`,
  colors: `black|white|gray|navy|blue|teal|green|olive|yellow|orange|red|pink|purple|brown|beige|silver`,
  materials: `Cotton|Wool|Leather|Oak|Steel|Glass|Ceramic|Linen|Bamboo|Aluminum`,
  pets: `Luna|Max|Bella|Milo|Daisy|Charlie|Nala|Oscar|Pepper|Ziggy|Willow|Toby|Olive|Biscuit|Hazel|Rocky`,
  variants: `Standard|Classic|Premium|Pack of 2|Gift Box|Limited Edition|Basic|Deluxe|Value Pack|Starter Set`,
  runs: `CI|Build and test|Main pipeline|Pull request checks|Nightly build|Release build|Staging build|Full suite`,
  runSteps: `Install dependencies|Build|Unit tests|Lint|Integration tests|Security scan|Upload artifacts|Deploy`,
  channels: `general|announcements|engineering|design|support|random|marketing|sales|releases|incidents|hiring|product`,
  labels: `bug|enhancement|documentation|question|urgent|good first issue|needs review|blocked|duplicate|performance
security|frontend|backend`,
  plans: `Free|Starter|Basic|Pro|Team|Business|Premium|Enterprise`,
  credentials: `Production|Staging|CI pipeline|Local development|Mobile app|Reporting|Backup script|Partner integration`,
  payments: `Monthly subscription|Annual plan renewal|Online order|Consulting services|Additional seats|Setup fee
Support plan|Workshop tickets|Hosting and storage|Design services|Office supplies|Plan upgrade`,
  weekdays: `Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday`,
  months: `January|February|March|April|May|June|July|August|September|October|November|December`,
}
