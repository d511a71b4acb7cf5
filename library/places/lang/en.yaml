# Model-written.
sentences:
  - set: { topic: population }
    say:
      - '[<what_is>] [the] <population> (of|in|for) {place} [<today>]'
      - how many (people|residents|inhabitants) ((live|are there|are living|are) in {place}|does {place} have) [<today>]
  - set: { topic: population }
    sure: false
    say:
      - "[<what_is>] [the] {place}['s] <population> [<today>]"
      - population {place}

  - set: { topic: area }
    say:
      - '[<what_is>] [the] [total|surface] (area|size) of {place} [in {unit}]'
      - how (big|large) is {place} [in {unit}]
      - how many {unit} (is|are [there] in|in) {place}
      - "[<what_is>] {place}'s [total|surface] (area|size)"
      - '{place} (total|surface) area'
      - '{place} [(area|size) in] {unit}'

  - set: { topic: capital }
    say:
      - '[<what_is>|(what|which) city is] [the] <capital> (of|for|in) {place}'
      - "[<what_is>] {place}['s] [state|provincial] capital [city]"

  - set: { topic: county }
    sure: true
    say:
      - '[in] (what|which) county is {place} [located] [in]'
      - '{place} is [located] [in] (what|which) county'
      - '{place} [in] (what|which) county'
      - <what_is> [the] county [of|for] {place}

  - set: { topic: where }
    sure: false
    say:
      - (where is|where's) {place} [located|situated|at]
      - where {place} is [located]
      - where in the world is {place}
  - set: { topic: region }
    say: '[in] (what|which) (state|province|region) is {place} [located] [in]'
  - set: { topic: country }
    say: '[in] (what|which) country is {place} [located] [in]'

rules:
  population: '[current|total|estimated] population [size]'
  today: today|<now>
  capital: '[state|provincial] (capital|capitol) [city]'

lists:
  unit:
    miles: (square|sq) (miles|mi)
    kilometres: (square|sq) (kilometres|kilometers|km)

texts:
  name: Place
  labels:
    population: Population
    area: Area
    capital: Capital
    county: County
    neighbours: Borders
  counted: '{year} or earlier'
  dated: '{count} ({year} or earlier)'
  centre: That is the county of its centre. A city may reach into others.
  noCounty: An independent city, in no county
  squareMiles: '{size} sq mi'
  squareKilometres: '{size} km²'
  away: '{town} is {distance} {direction} of {city}.'
  quarter: '{region} is in the {direction} of the country.'
  directions:
    n: north
    ne: northeast
    e: east
    se: southeast
    s: south
    sw: southwest
    w: west
    nw: northwest
  others: There is also {places}.

examples:
  how many people live in osaka: { topic: population, place: Osaka }
  how big is chile in square miles: { topic: area, unit: miles }
  what is the state capital of nevada: { topic: capital, place: Nevada }
  ames iowa is in what county: { topic: county, place: Ames }
  where is decatur, il: { topic: where, place: Decatur }
never: [population pyramid, deer population, area of a circle, capital one, where is waldo, bay area]
