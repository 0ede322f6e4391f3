/** For each language, its two-letter code, its three-letter code and its English name. The most used come first. */
export const LANGUAGES = `en eng English|de deu German|fr fra French|es spa Spanish|ja jpn Japanese|pt por Portuguese
it ita Italian|nl nld Dutch|zh zho Chinese|ko kor Korean|ru rus Russian|pl pol Polish|sv swe Swedish|tr tur Turkish
ar ara Arabic|uk ukr Ukrainian|cs ces Czech|da dan Danish|fi fin Finnish|nb nob Norwegian|el ell Greek|he heb Hebrew
hu hun Hungarian|ro ron Romanian|id ind Indonesian|th tha Thai|vi vie Vietnamese|fa fas Persian|sk slk Slovak`
