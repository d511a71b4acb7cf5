# How people ask a ZIM file, and what its cards say. A bare name needs no sentence. Model-written.

rules:
  is: is|are|was|were
  who: who <is>|who's
  what: what <is>|what's
  ask: (<what>|<who>) [the]

sentences:
  - (<who>|<what>) [exactly] {name} [exactly]
  - (who|what) {name} <is>
  - '[tell me] about {name}'
  - (information|info|facts) (on|about) {name}
  - (wiki|wikipedia|biography of) {name}
  - '{name} (wiki|wikipedia|biography|bio)'
  - set: { fact: born }
    say:
      - (when|[in] what year|what day) <is> {name} born
      - how old is {name}
      - "[<ask>|when is] {name}['s] (birthday|birth date|birthdate|date of birth|born|age)"
      - '[<ask>] (birthday|birth date|date of birth) of {name}'
  - set: { fact: birthplace }
    say:
      - where <is> {name} born
      - "[<ask>] {name}['s] (birthplace|place of birth)"
      - '[<ask>] (birthplace|place of birth) of {name}'
  - set: { fact: died }
    say:
      - (when|where|[in] what year) did {name} die
      - how old was {name} when (he|she|they) died
      - "[<ask>] {name}['s] (death date|date of death|died)"
      - '[<ask>] date of death of {name}'
  - set: { fact: spouse }
    say:
      - <who> {name} married to
      - who did {name} marry
      - "[<who>] {name}['s] (wife|husband|spouse)"
  - set: { fact: height }
    say:
      - how (tall|high) <is> {name}
      - "[<ask>] {name}['s] (height|elevation)"
      - '[<ask>] (height|elevation) of {name}'
  - set: { fact: population }
    say:
      - how many people live in {name}
      - "[<ask>] {name}['s] population"
      - '[<ask>] population of {name}'
  - set: { fact: area }
    say: '[<ask>] area of {name}'
  - set: { fact: capital }
    say: '[<ask>] capital [city] of {name}'
  - set: { fact: currency }
    say: '[<ask>] currency (of|in) {name}'
  - set: { fact: founded }
    say: (when|[in] what year) <is> {name} (founded|established|formed)
  - set: { fact: founder }
    say:
      - who (founded|started) {name}
      - '[<ask>] founder[s] of {name}'
  - set: { fact: headquarters }
    say:
      - where <is> {name} (headquartered|based)
      - "{name}['s] headquarters"
  - set: { fact: released }
    say:
      - (when|[in] what year) <is> {name} (released|published)
      - (when|[in] what year) did {name} come out
      - '{name} release date'
  - set: { fact: author }
    say:
      - who wrote {name}
      - '[<ask>] (author|writer) of {name}'
  - set: { fact: director }
    say:
      - who directed {name}
      - '[<ask>] director of {name}'

# A hyphen joins a phrase's words, and a star stands for any ending.
words:
  # For each fact, the infobox labels that hold it. The earliest wins.
  born: date-of-birth born
  birthplace: place-of-birth birthplace born
  died: died date-of-death
  spouse: spouse spouses
  height: height listed-height elevation
  population: population
  area: area
  capital: capital capital-and-largest-city capital-city
  currency: currency
  founded: founded established formation formed
  founder: founder founders founded-by
  headquarters: headquarters
  released: released release-date release-dates publication-date initial-release published
  author: author authors written-by songwriter songwriters writer writers
  director: directed-by director

  # A name is also tried without one of these at its start.
  articles: the a an
  # `who is he` asks about no article.
  no_names: i me you he him she her it we they them this that these those there here up on new next today tomorrow
  # They end the first line of a page of meanings, or its title.
  meanings: refer-to refers-to stand-for may-mean may-also-mean disambiguation
  # Beside a pronunciation, these go with it. The first is the label of a link to a recording.
  sounds: listen pronounced pronunciation ipa or also locally commonly help info uk us english
  # A line of an infobox that ends with one of these runs on into the next.
  joints: by and of with
  # A row that says only this is left out.
  blanks: n-a tba tbd

  # Safe search hides an article that shows one of these.
  unsafe: >-
    porn* hentai erotic* bdsm fetishis* paraphil* masturbat* orgasm* ejaculat* fellatio cunnilingus anilingus dildo*
    fuck* cunt* nigger* genitals genitalia penis penises vagina* vulva* clitor* scrotum
    sexual-intercourse sexual-activit* sexual-act sexual-acts sexual-practice* sexual-arousal sexual-stimulation
    sexual-pleasure sexual-position* sexual-fetish* sexually-explicit sex-act sex-acts sex-position* sex-toy* oral-sex
    anal-sex group-sex adult-film* adult-video* adult-website* ethnic-slur racial-slur profanity profane-word vulgar-term
    vulgar-slang vulgar-word
  # And one whose title has one of these.
  unsafe_titles: sex sexual nude nudity topless* anus incest bestiality striptease shit

texts:
  name: About
  dated: 'As of {date, date, long}'
  redirected: 'Redirected from {title}'
  meanings: This can mean
  others: See also
  row: '{group}: {label}'
