# Model-written.
sentences:
  - set: { topic: population }
    say:
      - '[<what_is>|wie (hoch|groß) ist] [die] <population> [von|in|im] {place} [aktuell]'
      - '{place} <population> [aktuell]'
      - wie-viel[e] (einwohner|menschen|leute) (hat|haben|(leben|wohnen|gibt es) (in|im)) {place}
  - set: { topic: area }
    say:
      - '[<what_is>|wie groß ist] [die] (fläche|größe) [von] {place} [in {unit}]'
      - '{place} (fläche|größe) [in {unit}]'
      - (wie groß (ist|sind)|wie-viel[e] {unit} hat) {place}
  - set: { topic: capital }
    say:
      - '[<what_is>|wie heißt] [die] <capital> [von|des (bundesstaates|bundesstaats|bundeslandes|kantons)] {place}'
      - '{place} <capital>'
  - set: { topic: where }
    sure: false
    say: wo (liegt|liegen|ist|befindet sich) {place}
  - set: { topic: region }
    sure: true
    say:
      - (in|zu) welchem (bundesland|bundesstaat|kanton) (liegt|ist|gehört) {place}
      - '{place} [welches|welcher] (bundesland|kanton)'
  - set: { topic: country }
    sure: true
    say: (in|zu) welchem land (liegt|ist|gehört) {place}
rules:
  population: einwohner|einwohner-zahl|bevölkerung|bevölkerungszahl
  capital: hauptstadt|landeshauptstadt
lists:
  unit:
    miles: quadratmeilen
    kilometres: quadratkilometer[n]|qkm|km2
texts:
  name: Ort
  labels:
    population: Einwohner
    area: Fläche
    capital: Hauptstadt
    county: County
    neighbours: Nachbarländer
  counted: Stand {year} oder früher
  dated: '{count} (Stand {year} oder früher)'
  centre: Das ist das County des Zentrums. Eine Stadt kann in weitere hineinreichen.
  noCounty: Eine unabhängige Stadt, in keinem County
  squareMiles: '{size} mi²'
  squareKilometres: '{size} km²'
  away: '{town} liegt von {city} aus {distance} in Richtung {direction}.'
  quarter: '{region} liegt im {direction} des Landes.'
  directions:
    n: Norden
    ne: Nordosten
    e: Osten
    se: Südosten
    s: Süden
    sw: Südwesten
    w: Westen
    nw: Nordwesten
  others: 'Es gibt auch: {places}.'
examples:
  einwohner hamburg: { topic: population }
  wie groß ist chile: { topic: area }
  hauptstadt von bayern: { topic: capital }
never: [fläche kreis, einwohner melden, wo ist walter, größe tabelle]
