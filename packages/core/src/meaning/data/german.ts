import type { ENGLISH } from './english'

/** Model-written content, laid out as the English is. */
export const GERMAN: Partial<Record<keyof typeof ENGLISH, string>> = {
  // The nouns are plural, so that every adjective agrees with every one of them.
  adjectives: `alte|blaue|breite|bunte|einfache|feine|ferne|flache|freie|frische|frühe|goldene|große|grüne|gute|helle
hohe|klare|kleine|kühle|kurze|lange|leichte|leise|milde|moderne|nahe|neue|offene|rote|ruhige|runde|sanfte
schmale|schnelle|schöne|seltene|sonnige|starke|stille|tiefe|warme|weiße|weite|wilde`,
  nouns: `Alleen|Bäche|Bäume|Berge|Bilder|Birken|Blätter|Blumen|Boote|Briefe|Brücken|Brunnen|Bücher|Buchten|Burgen
Dächer|Dörfer|Dünen|Eichen|Fähren|Farben|Federn|Felder|Felsen|Fenster|Flüsse|Gärten|Gassen|Gipfel|Häfen
Häuser|Höfe|Hügel|Hütten|Ideen|Inseln|Karten|Kerzen|Küsten|Lampen|Lichter|Lieder|Linden|Märkte|Meere
Mühlen|Muscheln|Orte|Parks|Pfade|Pläne|Plätze|Quellen|Räume|Reisen|Seen|Segel|Städte|Steine|Sterne|Strände
Straßen|Tage|Täler|Tannen|Tore|Türme|Ufer|Wälder|Wege|Wellen|Wiesen|Wolken|Ziele|Züge`,
  fillers: `A|am|im|da|See|Tal|Weg|Horizonte|Landkarten|Leuchttürme|Landschaften`,
  products: `Kabellose Kopfhörer :: Mit Geräuschunterdrückung und 30 Stunden Akkulaufzeit. :: Elektronik :: 129
Bluetooth-Lautsprecher :: Klein, spritzwassergeschützt und erstaunlich klangvoll. :: Elektronik :: 59
Mechanische Tastatur :: Leise Tasten in einem kompakten Gehäuse aus Aluminium. :: Elektronik :: 109
USB-C-Ladegerät :: Lädt Laptop und Handy gleichzeitig. :: Elektronik :: 35
Keramiktasse :: Von Hand glasiert und spülmaschinenfest. :: Küche :: 16
Gusseisenpfanne :: Bereits eingebrannt, für Herd und Backofen. :: Küche :: 42
Kochmesser :: Rostfreie Klinge mit einem Griff aus Nussbaum. :: Küche :: 79
Wasserkocher :: Kocht in drei Minuten und hält die Temperatur. :: Küche :: 55
Wolldecke :: Warm, leicht und groß genug für zwei. :: Wohnen :: 75
Duftkerze :: Zeder und Orange, brennt 45 Stunden. :: Wohnen :: 21
Wandregal aus Eiche :: Massivholz mit verdeckter Halterung. :: Wohnen :: 49
Schreibtischlampe :: Stufenlos dimmbar von Warmweiß bis Tageslicht. :: Büro :: 48
Notizbuch :: 192 nummerierte Seiten mit Fadenbindung. :: Büro :: 14
Bürostuhl :: Atmungsaktiv, mit verstellbarer Lordosenstütze. :: Büro :: 289
Merinopullover :: Fein gestrickt und angenehm warm. :: Kleidung :: 88
Regenjacke :: Wasserdicht und klein verstaubar. :: Kleidung :: 119
Rucksack :: Mit gepolstertem Laptopfach und viel Platz. :: Accessoires :: 79
Yogamatte :: Rutschfester Naturkautschuk. :: Sport :: 46
Laufschuhe :: Leicht und gut gedämpft für jeden Tag. :: Sport :: 115
Trinkflasche :: Hält Getränke 24 Stunden kalt. :: Sport :: 28
Espressobohnen :: Dunkle Röstung mit Noten von Kakao und Haselnuss. :: Lebensmittel :: 17
Holzeisenbahn :: Vierzig Teile aus Buche, mit Brücke und drei Wagen. :: Spielzeug :: 52`,
  articles: `Sauerteig für Anfänger :: Mehl, Wasser und Geduld reichen für das erste gute Brot. :: Kultur
Was uns ein Jahr Homeoffice gelehrt hat :: Weniger Termine und bessere Notizen halfen am meisten. :: Wirtschaft
Drei Tage in Lissabon :: Wo man günstig schläft, gut isst und die beste Aussicht hat. :: Reisen
Gemüse vom eigenen Balkon :: Ein paar Töpfe genügen für einen Sommer voller Salat. :: Gesundheit
Der Weg zum ersten Marathon :: Ein Plan über sechzehn Wochen für Berufstätige. :: Sport
Fünf Gewohnheiten guter Teams :: Erfolgreiche Teams teilen einige einfache Routinen. :: Wirtschaft
So planen Sie Ihre Woche :: Zwanzig Minuten am Freitag erleichtern den Montag. :: Bildung
Kleine Küche, große Ideen :: Mit klugem Stauraum macht das Kochen wieder Freude. :: Design
Die Rückkehr der Nachtzüge :: Alte Strecken öffnen wieder, und die Plätze sind gefragt. :: Reisen
Barrierefrei von Anfang an :: Wer gleich für alle baut, spart später viel Arbeit. :: Technik`,
  sentences: `Am Anfang stand eine einfache Frage.|Der erste Versuch dauerte länger als gedacht.
Am schwersten war die Entscheidung, was wir weglassen.|Also fragten wir Menschen mit mehr Erfahrung.
Ihr Rat lautete, klein anzufangen und alles aufzuschreiben.|Nach zwei Wochen zeigte sich ein klares Muster.
Den größten Fortschritt brachten wenige kleine Änderungen.|Nicht jede Idee hat funktioniert.
Eine feste Routine half mehr als jeder Kraftakt.|Inzwischen ist der Unterschied deutlich zu sehen.
Es gibt noch viel zu lernen.|Wir berichten, sobald es Neues gibt.`,
  events: `Wöchentliche Teamrunde :: Kurzer Austausch zu Stand, Hürden und Plänen.
Designabstimmung :: Wir besprechen die neuen Entwürfe und die nächsten Schritte.
Sprintplanung :: Aufgaben für die nächsten zwei Wochen auswählen.
Quartalsrückblick :: Ergebnisse des letzten Quartals und neue Ziele.
Produktvorstellung :: Die neuen Funktionen live, mit Zeit für Fragen.
Projektauftakt :: Umfang, Rollen und Termine festlegen.
Vorstellungsgespräch :: Zweite Runde mit Arbeitsproben.
Budgetbesprechung :: Bisherige Ausgaben mit dem Plan vergleichen.`,
  tasks: `Preisseite aktualisieren :: Den neuen Jahrestarif ergänzen und die Tabelle prüfen.
Newsletter entwerfen :: Neue Funktionen und eine Kundengeschichte vorstellen.
Vertrag prüfen :: Die Kündigungsfrist bis Freitag klären.
Quartalsbericht vorbereiten :: Aktuelle Zahlen auf einer Seite zusammenfassen.
Raum für den Workshop buchen :: Wir brauchen Platz für 25 Personen.
Bestellvorgang testen :: Jede Zahlungsart mit und ohne Gutschein ausprobieren.
Büromaterial bestellen :: Papier, Stifte und Kaffee gehen zur Neige.`,
  projects: `Neue Website :: Ein schnellerer, klarerer Auftritt für Neukunden.
Kundenportal :: Rechnungen, Bestellungen und Hilfe an einem Ort.
Frühjahrskampagne :: Werbung für die neue Kollektion.
Datenumzug :: Die restlichen Daten ins neue System übertragen.
Partnerprogramm :: Werkzeuge und Prämien für unsere Händler.`,
  reviews: `Genau das Richtige :: Schnell eingerichtet und seitdem ohne Probleme.
Sehr gutes Angebot :: Besser verarbeitet als manches teurere Modell.
Gerne wieder :: Kam einen Tag früher und sieht aus wie auf den Fotos.
Gut, mit kleiner Schwäche :: Erfüllt seinen Zweck, nur die Anleitung ist knapp.`,
  comments: `Danke, das hat mir sehr geholfen.|Sieht gut aus!|Kannst du den zweiten Punkt genauer erklären?
Das hatten wir letztes Jahr auch.|Ist eine Fortsetzung geplant?|Heute ausprobiert, hat sofort geklappt.`,
  notes: `Bitte vorher kurz anrufen.|Anfang nächster Woche nachfassen.|Kontakt am liebsten per E-Mail.
Angaben telefonisch bestätigt.|Die Freigabe steht noch aus.|Werktags ab 14 Uhr erreichbar.`,
  terms: `Zahlbar ohne Abzug bis zum angegebenen Datum.|Rückgabe innerhalb von 30 Tagen.`,
  instructions: `Bitte am Empfang abgeben.|Zweimal klingeln.|Bitte den Seiteneingang nutzen.|Gern beim Nachbarn abgeben.`,
  messages: `Hallo! Hast du heute Nachmittag kurz Zeit?|Danke, ich sehe es mir heute an.|Die neue Fassung ist fertig.
Ich komme fünf Minuten später.|Können wir den Termin auf Donnerstag legen?|Das passt mir gut. Bis dann!`,
  subjects: `Ihre Bestellung ist unterwegs|Frage zu meiner Rechnung|Notizen zum heutigen Termin|Herzlich willkommen`,
  errors: `Die Anfrage hat zu lange gedauert.|Der Eintrag wurde nicht gefunden.|Ihre Sitzung ist abgelaufen.
Ihnen fehlt die Berechtigung.|Die Zahlung wurde abgelehnt.|Die Datei ist zu groß.`,
  reasons: `Auf Kundenwunsch|Versehentlich bestellt|Nicht mehr benötigt|Doppelter Eintrag|Terminkonflikt`,
  questions: `Kann ich den Tarif später wechseln? :: Ja, jederzeit in den Einstellungen.
Wie lange dauert die Lieferung? :: Meist zwei bis drei Werktage.
Gibt es eine Testphase? :: Ja, die ersten 14 Tage sind kostenlos.`,
  bios: `Neugierig und am liebsten in den Bergen.|Ich baue nützliche Dinge und schreibe darüber.
Erst Kaffee, dann Tabellen.|Backt gern, radelt viel, liest langsam.|Plant immer schon die nächste Reise.
Mag klare Texte, alte Karten und lange Spaziergänge.`,
  missions: `Wir helfen wachsenden Unternehmen im Alltag.|Ein Familienbetrieb in dritter Generation.
Verlässliche Produkte zu fairen Preisen.`,
  captions: `Morgenlicht über dem Hafen|Eine stille Straße nach dem Regen|Blick vom Gipfel|Auf dem Wochenmarkt`,
  tags: `design|reisen|anleitung|neuigkeiten|forschung|essen|gesundheit|finanzen|kultur|wissen|karriere|musik
fotografie|tipps|bildung|natur|technik|wirtschaft|wohnen|sport|bücher|kunst`,
  categories: `Technik|Wirtschaft|Design|Reisen|Gesundheit|Bildung|Finanzen|Wissenschaft|Kultur|Sport`,
  interests: `Wandern|Kochen|Fotografie|Lesen|Radfahren|Gärtnern|Schach|Reisen|Laufen|Malen`,
  skills: `Projektleitung|Datenanalyse|Texten|Moderation|TypeScript|SQL|Verhandlung|Buchhaltung`,
  jobs: `Produktmanagement :: Entwicklung|Softwareentwicklung :: Entwicklung|Teamleitung Vertrieb :: Vertrieb
Projektleitung :: Forschung|Buchhaltung :: Finanzen|Sachbearbeitung Einkauf :: Einkauf|Kundenberatung :: Kundendienst
Leitung Marketing :: Marketing|Personalreferat :: Personal`,
  departments: `Entwicklung|Marketing|Vertrieb|Finanzen|Einkauf|Kundendienst|Personal|Recht|Forschung`,
  industries: `Software|Einzelhandel|Gesundheitswesen|Maschinenbau|Logistik|Bildung|Bauwesen|Medien|Energie`,
  companies: `* GmbH|* AG|* & Söhne|* Logistik GmbH|* GmbH & Co. KG|* Technik GmbH|* & Partner|* Gruppe`,
  venues: `Großer Konferenzraum|Besprechungsraum 2|Stadthalle|Stadtbibliothek|Dachterrasse|Schulungszentrum`,
  flats: `!. OG|Wohnung !#|Hinterhaus|Erdgeschoss`,
  colors: `Schwarz|Weiß|Grau|Blau|Türkis|Grün|Oliv|Gelb|Orange|Rot|Rosa|Lila|Braun|Beige`,
  materials: `Baumwolle|Wolle|Leder|Eiche|Stahl|Glas|Keramik|Leinen`,
  weekdays: `Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag|Sonntag`,
  months: `Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember`,
}

export const GERMAN_PATTERNS = {
  articles: `{bereich}: [ein Leitfaden/die Grundlagen/fünf häufige Fehler/ein Erfahrungsbericht/die Trends des Jahres/Tipps aus der Praxis] :: Was beim Thema {bereich} wirklich zählt. :: Wirtschaft
[So gelingt/Besser planen:/Neu gedacht:/Kurz erklärt:/Nachgefragt:/Im Wandel:] {bereich} :: Wir haben zwanzig Teams zum Thema {bereich} befragt. :: Wirtschaft`,
  events: `[Workshop/Abstimmung/Schulung/Jour fixe/Planung/Rückblick/Auftakt/Sprechstunde/Fragerunde/Strategietag/Wochenrunde/Austausch] {bereich} :: Stand, offene Fragen und nächste Schritte im Bereich {bereich}.`,
  tasks: `[Konzept/Budget/Bericht/Zeitplan] für {bereich} [prüfen/erstellen/abstimmen] :: Die Unterlagen zum Thema {bereich} werden bis [Freitag/Monatsende] gebraucht.`,
  projects: `[Pilotprojekt/Neuausrichtung/Digitalisierung/Ausbau/Programm/Initiative/Analyse/Umstellung/Optimierung/Aufbau/Prüfung/Strategie] {bereich} :: Weniger Handarbeit und klare Abläufe im Bereich {bereich}.`,
  remarks: `[Heute früh/Letzte Woche/Im Frühjahr/Nach der letzten Runde] [eingerichtet/aktualisiert/geprüft/ergänzt] und [mit dem Team geteilt/einsatzbereit/zur Ansicht abgelegt].`,
  complaints: `[Enttäuschend/Leider nicht überzeugt/Nicht wie beschrieben] :: [Kam verspätet/Sieht anders aus als auf den Fotos/Nach einer Woche defekt]. Ich würde es nicht wieder kaufen.`,
  things: `[Übersicht/Grundlagen/Vorlage/Leitfaden/Standard/Planung] {bereich} [Nord/Süd/intern] :: Alles zum Thema {bereich} an einem Ort, [monatlich/jedes Quartal/laufend] [geprüft/aktualisiert/ergänzt/abgestimmt].`,
}

export const GERMAN_PARTS = {
  bereich: `Kundendienst|Einkauf|Vertrieb|Marketing|Buchhaltung|Logistik|Datenschutz|Personalplanung|Qualitätssicherung
Weiterbildung|Preisgestaltung|Lagerhaltung|Nachhaltigkeit|Produktentwicklung|Einarbeitung|Öffentlichkeitsarbeit
Marktforschung|Projektleitung|Arbeitssicherheit|Controlling|Versand|Kundenbindung|Werbung|Risikomanagement
Barrierefreiheit|Teamarbeit|Zeiterfassung|Wissensmanagement|Abrechnung|Veranstaltungsplanung`,
}
