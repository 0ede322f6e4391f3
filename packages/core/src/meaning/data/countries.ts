/** Code, three-letter code, English name, own name, currency, calling code, time zone, languages it stands for. */
export const COUNTRIES = `US|USA|United States||USD|1|America/New_York|en
GB|GBR|United Kingdom||GBP|44|Europe/London|cy
CA|CAN|Canada||CAD|1|America/Toronto|
AU|AUS|Australia||AUD|61|Australia/Sydney|
IE|IRL|Ireland||EUR|353|Europe/Dublin|
IN|IND|India||INR|91|Asia/Kolkata|ta
ZA|ZAF|South Africa||ZAR|27|Africa/Johannesburg|af zu
NG|NGA|Nigeria||NGN|234|Africa/Lagos|yo
GH|GHA|Ghana||GHS|233|Africa/Accra|
HK|HKG|Hong Kong||HKD|852|Asia/Hong_Kong|
NP|NPL|Nepal||NPR|977|Asia/Kathmandu|ne
DE|DEU|Germany|Deutschland|EUR|49|Europe/Berlin|de
AT|AUT|Austria|Österreich|EUR|43|Europe/Vienna|
CH|CHE|Switzerland|Schweiz|CHF|41|Europe/Zurich|
FR|FRA|France||EUR|33|Europe/Paris|fr
BE|BEL|Belgium|België|EUR|32|Europe/Brussels|
LU|LUX|Luxembourg||EUR|352|Europe/Luxembourg|
SN|SEN|Senegal|Sénégal|XOF|221|Africa/Dakar|
NL|NLD|Netherlands|Nederland|EUR|31|Europe/Amsterdam|nl
ES|ESP|Spain|España|EUR|34|Europe/Madrid|es
MX|MEX|Mexico|México|MXN|52|America/Mexico_City|
IT|ITA|Italy|Italia|EUR|39|Europe/Rome|it
PT|PRT|Portugal||EUR|351|Europe/Lisbon|pt
BR|BRA|Brazil|Brasil|BRL|55|America/Sao_Paulo|
SE|SWE|Sweden|Sverige|SEK|46|Europe/Stockholm|sv
NO|NOR|Norway|Norge|NOK|47|Europe/Oslo|nb
DK|DNK|Denmark|Danmark|DKK|45|Europe/Copenhagen|da
FI|FIN|Finland|Suomi|EUR|358|Europe/Helsinki|fi
LV|LVA|Latvia|Latvija|EUR|371|Europe/Riga|lv
PL|POL|Poland|Polska|PLN|48|Europe/Warsaw|pl
CZ|CZE|Czechia|Česko|CZK|420|Europe/Prague|cs
SK|SVK|Slovakia|Slovensko|EUR|421|Europe/Bratislava|sk
SI|SVN|Slovenia|Slovenija|EUR|386|Europe/Ljubljana|sl
HR|HRV|Croatia|Hrvatska|EUR|385|Europe/Zagreb|hr
RS|SRB|Serbia|Srbija|RSD|381|Europe/Belgrade|sr
MK|MKD|North Macedonia|Северна Македонија|MKD|389|Europe/Skopje|mk
HU|HUN|Hungary|Magyarország|HUF|36|Europe/Budapest|hu
RO|ROU|Romania|România|RON|40|Europe/Bucharest|ro
MD|MDA|Moldova||MDL|373|Europe/Chisinau|
GR|GRC|Greece|Ελλάδα|EUR|30|Europe/Athens|el
TR|TUR|Türkiye||TRY|90|Europe/Istanbul|tr
UA|UKR|Ukraine|Україна|UAH|380|Europe/Kyiv|uk
RU|RUS|Russia|Россия|RUB|7|Europe/Moscow|ru
GE|GEO|Georgia|საქართველო|GEL|995|Asia/Tbilisi|ka
AM|ARM|Armenia|Հայաստան|AMD|374|Asia/Yerevan|hy
AZ|AZE|Azerbaijan|Azərbaycan|AZN|994|Asia/Baku|az
UZ|UZB|Uzbekistan|Oʻzbekiston|UZS|998|Asia/Tashkent|uz
IL|ISR|Israel|ישראל|ILS|972|Asia/Jerusalem|he
SA|SAU|Saudi Arabia|السعودية|SAR|966|Asia/Riyadh|ar
IQ|IRQ|Iraq|عێراق|IQD|964|Asia/Baghdad|ku
MV|MDV|Maldives|ދިވެހިރާއްޖެ|MVR|960|Indian/Maldives|dv
IR|IRN|Iran|ایران|IRR|98|Asia/Tehran|fa
PK|PAK|Pakistan|پاکستان|PKR|92|Asia/Karachi|ur
BD|BGD|Bangladesh|বাংলাদেশ|BDT|880|Asia/Dhaka|bn
TH|THA|Thailand|ประเทศไทย|THB|66|Asia/Bangkok|th
VN|VNM|Vietnam|Việt Nam|VND|84|Asia/Ho_Chi_Minh|vi
ID|IDN|Indonesia||IDR|62|Asia/Jakarta|id
MN|MNG|Mongolia|Монгол|MNT|976|Asia/Ulaanbaatar|mn
CN|CHN|China|中国|CNY|86|Asia/Shanghai|zh
TW|TWN|Taiwan|臺灣|TWD|886|Asia/Taipei|
KR|KOR|South Korea|대한민국|KRW|82|Asia/Seoul|ko
JP|JPN|Japan|日本|JPY|81|Asia/Tokyo|ja`
