/**
 * By country: city, state, state code, postcode masks, phone mask, latitude, longitude, then the time zone
 * where it is not the country's, and the district where addresses name no street. Phone numbers lie in
 * ranges set aside for fiction. Japan has none, so its local numbers start with 0, which no real one does.
 */
export const TOWNS: Partial<Record<string, string>> = {
  US: `New York|New York|NY|1001#|(212) 555-01##|40.73|-73.99
Los Angeles|California|CA|9002#|(213) 555-01##|34.05|-118.26|America/Los_Angeles
Chicago|Illinois|IL|6061#|(312) 555-01##|41.88|-87.67|America/Chicago
Houston|Texas|TX|7700!|(713) 555-01##|29.76|-95.37|America/Chicago
Phoenix|Arizona|AZ|8501!|(602) 555-01##|33.45|-112.07|America/Phoenix
Philadelphia|Pennsylvania|PA|1912#|(215) 555-01##|39.97|-75.17
San Diego|California|CA|9210!|(619) 555-01##|32.74|-117.13|America/Los_Angeles
Dallas|Texas|TX|7520!|(214) 555-01##|32.78|-96.8|America/Chicago
Austin|Texas|TX|7875#|(512) 555-01##|30.27|-97.74|America/Chicago
San Francisco|California|CA|9411#|(415) 555-01##|37.76|-122.44|America/Los_Angeles
Columbus|Ohio|OH|4321#|(614) 555-01##|39.96|-83
Charlotte|North Carolina|NC|2820!|(704) 555-01##|35.23|-80.84
Seattle|Washington|WA|9810!|(206) 555-01##|47.61|-122.31|America/Los_Angeles
Denver|Colorado|CO|8020!|(303) 555-01##|39.74|-104.99|America/Denver
Boston|Massachusetts|MA|0211#|(617) 555-01##|42.34|-71.08
Nashville|Tennessee|TN|3720!|(615) 555-01##|36.16|-86.78|America/Chicago
Portland|Oregon|OR|9721#|(503) 555-01##|45.52|-122.68|America/Los_Angeles
Las Vegas|Nevada|NV|8910!|(702) 555-01##|36.17|-115.14|America/Los_Angeles
Baltimore|Maryland|MD|2121#|(410) 555-01##|39.31|-76.62
Milwaukee|Wisconsin|WI|5320!|(414) 555-01##|43.04|-87.94|America/Chicago
Albuquerque|New Mexico|NM|8710!|(505) 555-01##|35.08|-106.65|America/Denver
Sacramento|California|CA|9582#|(916) 555-01##|38.58|-121.49|America/Los_Angeles
Atlanta|Georgia|GA|3031#|(404) 555-01##|33.75|-84.39
Omaha|Nebraska|NE|6810!|(402) 555-01##|41.26|-95.98|America/Chicago
Raleigh|North Carolina|NC|2760!|(919) 555-01##|35.78|-78.64
Miami|Florida|FL|3313#|(305) 555-01##|25.78|-80.22
Minneapolis|Minnesota|MN|5540!|(612) 555-01##|44.98|-93.27|America/Chicago
Tulsa|Oklahoma|OK|7410!|(918) 555-01##|36.15|-95.99|America/Chicago
Tampa|Florida|FL|3360!|(813) 555-01##|27.98|-82.46
Pittsburgh|Pennsylvania|PA|1521#|(412) 555-01##|40.44|-80
St. Louis|Missouri|MO|6310!|(314) 555-01##|38.63|-90.24|America/Chicago
Richmond|Virginia|VA|2322#|(804) 555-01##|37.54|-77.44
Boise|Idaho|ID|8370!|(208) 555-01##|43.62|-116.2|America/Boise
Madison|Wisconsin|WI|5371#|(608) 555-01##|43.07|-89.4|America/Chicago
Salt Lake City|Utah|UT|8410!|(801) 555-01##|40.76|-111.89|America/Denver
Reno|Nevada|NV|8950!|(775) 555-01##|39.53|-119.81|America/Los_Angeles`,
  GB: `London|Greater London|LND|SE! !AB|020 7946 0###|51.49|-0.08
Manchester|Greater Manchester|MAN|M! !HN|0161 496 0###|53.48|-2.24
Birmingham|West Midlands|BIR|B! !RT|0121 496 0###|52.49|-1.89
Leeds|West Yorkshire|LDS|LS! !DP|0113 496 0###|53.8|-1.55
Sheffield|South Yorkshire|SHF|S! !GE|0114 496 0###|53.38|-1.47
Liverpool|Merseyside|LIV|L! !BX|0151 496 0###|53.41|-2.95
Nottingham|Nottinghamshire|NGM|NG! !FW|0115 496 0###|52.95|-1.15
Edinburgh|Midlothian|EDH|EH! !JL|0131 496 0###|55.94|-3.19`,
  DE: `Berlin|Berlin|BE|10115/10245/10435/10969|030 23125###|52.52|13.4
Hamburg|Hamburg|HH|20095/20357/22767|040 66969###|53.55|9.99
München|Bayern|BY|80331/80469/81667|089 99998###|48.14|11.58
Köln|Nordrhein-Westfalen|NW|50667/50672/50823|0221 4710###|50.94|6.96
Frankfurt am Main|Hessen|HE|60311/60316/60486|069 90009###|50.11|8.68
Stuttgart|Baden-Württemberg|BW|70173/70178/70190|0171 39200##|48.78|9.18
Düsseldorf|Nordrhein-Westfalen|NW|40210/40213/40477|0176 040690##|51.23|6.78
Leipzig|Sachsen|SN|04103/04109/04275|0171 39200##|51.34|12.37
Dresden|Sachsen|SN|01067/01069/01099|0176 040690##|51.05|13.74
Hannover|Niedersachsen|NI|30159/30161/30169|0171 39200##|52.37|9.73
Nürnberg|Bayern|BY|90402/90403/90429|0176 040690##|49.45|11.08
Bremen|Bremen|HB|28195/28203/28209|0171 39200##|53.08|8.8
Kiel|Schleswig-Holstein|SH|24103/24105/24118|0176 040690##|54.32|10.12
Mainz|Rheinland-Pfalz|RP|55116/55118/55122|0171 39200##|49.99|8.25
Erfurt|Thüringen|TH|99084/99085/99096|0176 040690##|50.98|11.03
Potsdam|Brandenburg|BB|14467/14469/14471|0171 39200##|52.39|13.06`,
  FR: `Paris|Île-de-France|IDF|7501#|01 99 00 ## ##|48.86|2.35
Lyon|Auvergne-Rhône-Alpes|ARA|6900!|04 65 71 ## ##|45.76|4.84
Marseille|Provence-Alpes-Côte d'Azur|PAC|1300!|04 65 71 ## ##|43.3|5.4
Toulouse|Occitanie|OCC|31000|05 36 49 ## ##|43.6|1.44
Nantes|Pays de la Loire|PDL|44000|02 61 91 ## ##|47.22|-1.55
Bordeaux|Nouvelle-Aquitaine|NAQ|33000|05 36 49 ## ##|44.84|-0.58
Lille|Hauts-de-France|HDF|59000|03 53 01 ## ##|50.63|3.06
Rennes|Bretagne|BRE|35000|02 61 91 ## ##|48.11|-1.68`,
  CA: `Toronto|Ontario|ON|M5V !A#|(416) 555-01##|43.68|-79.39
Ottawa|Ontario|ON|K1P !B#|(613) 555-01##|45.4|-75.7
Montréal|Québec|QC|H2X !C#|(514) 555-01##|45.52|-73.6
Vancouver|British Columbia|BC|V6B !E#|(604) 555-01##|49.25|-123.11|America/Vancouver
Calgary|Alberta|AB|T2P !G#|(403) 555-01##|51.05|-114.07|America/Edmonton
Winnipeg|Manitoba|MB|R3C !H#|(204) 555-01##|49.9|-97.14|America/Winnipeg`,
  AU: `Sydney|New South Wales|NSW|201#|02 5550 ####|-33.89|151.19
Melbourne|Victoria|VIC|305#|03 5550 ####|-37.8|144.96|Australia/Melbourne
Brisbane|Queensland|QLD|400#|07 5550 ####|-27.47|153.03|Australia/Brisbane
Perth|Western Australia|WA|600#|08 5550 ####|-31.93|115.86|Australia/Perth
Adelaide|South Australia|SA|500#|08 5550 ####|-34.93|138.6|Australia/Adelaide`,
  JP: `渋谷区|東京都|13|150-0041|03-0###-####|35.66|139.7||神南
新宿区|東京都|13|160-0023|03-0###-####|35.69|139.69||西新宿
世田谷区|東京都|13|154-0024|03-0###-####|35.64|139.67||三軒茶屋
横浜市|神奈川県|14|220-0012|045-0##-####|35.46|139.62||西区みなとみらい
大阪市|大阪府|27|530-0001|06-0###-####|34.7|135.5||北区梅田
名古屋市|愛知県|23|460-0008|052-0##-####|35.17|136.91||中区栄
札幌市|北海道|01|060-0042|011-0##-####|43.06|141.35||中央区大通西
福岡市|福岡県|40|810-0001|092-0##-####|33.58|130.4||中央区天神
神戸市|兵庫県|28|650-0021|078-0##-####|34.7|135.19||中央区三宮町
仙台市|宮城県|04|980-0811|022-0##-####|38.26|140.87||青葉区一番町
広島市|広島県|34|730-0051|082-0##-####|34.39|132.45||中区大手町
金沢市|石川県|17|920-0962|076-0##-####|36.56|136.66||広坂`,
}
