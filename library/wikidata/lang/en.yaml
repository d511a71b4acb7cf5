# Model-written.
sentences:
  - (<what_is>|what was) [the] {fact} of [the] {subject}
  - "(<what_is>|what was|when is) [the] {subject}['s] {fact}"
  - "[the] {subject}'s {fact}"
  # With no question, ordinary words are seldom a name: `stop sign height`.
  - '[the] {fact} of [the] {sureName}'
  - '[the] {sureName} {fact}'
  - set: { fact: born }
    say: ['<when> (was|is) {subject} born', 'when {subject} was born']
  - set: { fact: died }
    say: ['<when> did {subject} (die|pass away)', 'when {subject} died']
  - set: { fact: age }
    say: how old is {subject} [<now>|today]
  - set: { fact: ageAtDeath }
    say: ['how old was {subject} when (he|she|they) died', '[at] what age did {subject} die']
  - set: { fact: birthplace }
    say: ['(where|[in] (what|which) (city|town)) (was|is) {subject} born', 'where {subject} was born']
  - set: { fact: deathplace }
    say: where did {subject} die
  - set: { fact: spouse }
    say:
      ['<who> {subject} married to', 'who did {subject} marry', "<who> {subject}['s] (wife|husband|spouse)"]
  - set: { fact: height }
    say: how (tall|high) (is|was) [the] {subject}
  - set: { fact: elevation }
    say: how (high|far) above sea level is [the] {subject}
  - set: { fact: population }
    say: how many people live (in|on) [the] {subject}
  - set: { fact: area }
    say: '[<what_is>] [the] area of [the] {subject}'
  - set: { fact: length }
    say: '[<what_is>] [the] length of the {subject}'
  - set: { fact: founded }
    say: <when> (was|were) [the] {subject} (founded|established|formed)
  - set: { fact: founder }
    say: ['who founded [the] {subject}', '(<who>|who (are|were)) the founder[s] of [the] {subject}']
  - set: { fact: headquarters }
    say: ['where is [the] {subject} headquartered', "where (is|are) {subject}['s] headquarters [located]"]

rules:
  when: when|[in] (what|which) year|[on] what (day|date)
  who: who (is|was)|who's

lists:
  fact:
    born: birthday|birth-date|date of birth
    died: death date|date of death
    age: age
    ageAtDeath: age at death
    birthplace: birth-place|place of birth
    deathplace: place of death
    spouse: spouse
    height: height
    elevation: elevation|altitude
    length: total length
    population: '[current] population'
    area: (total|surface) area
    founded: founding (date|year)
    founder: founders
    headquarters: headquarters location

texts:
  name: Wikidata
  subject: '{name}: {about}'
  asOf: As of {date}
  bornOn: Born {date}
  julian: '{date} (Julian calendar)'
  married: '{name} (married {year})'
  years: '{years, plural, one {# year} other {# years}}'
  labels:
    born: Born
    died: Died
    age: Age
    ageAtDeath: Age at death
    birthplace: Place of birth
    deathplace: Place of death
    spouse: Spouse
    height: Height
    elevation: Elevation
    length: Length
    population: Population
    area: Area
    founded: Founded
    founder: Founded by
    headquarters: Headquarters

examples:
  how tall is the eiffel tower: { fact: height, subject: eiffel tower }
  "ada lovelace's date of birth": { fact: born, subject: ada lovelace }
  who founded ikea?: { fact: founder, subject: ikea }
never:
  [
    how old is my dog,
    how tall is a giraffe,
    population of france,
    retirement age,
    stop sign height,
    advanced maternal age,
    how old is the president,
  ]
