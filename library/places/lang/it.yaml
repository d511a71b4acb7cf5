# Model-written.
sentences:
  - set: { topic: population }
    say:
      - '[<what_is>] [la|il] <population> (<of>|<at>) {place} [<today>]'
      - quanti abitanti (ha|fa|conta|ci sono <at>) [<the>] {place}
      - quante persone (vivono|abitano|ci sono) <at> {place}
  - set: { topic: population }
    sure: false
    say: (<population>; {place}) [<today>]
  - set: { topic: area }
    say:
      - '[<what_is>] [la|l] (superficie|estensione) [<of>] {place} [in {unit}]'
      - quanto è (grande|esteso|estesa) [<the>] {place} [in {unit}]
      - '{place} superficie'
  - set: { topic: capital }
    say:
      - '[<what_is>] [il] capoluogo [<of>] {place}'
      - '[<what_is>] [la] capitale [<of>] {place}'
  - set: { topic: where }
    sure: false
    say: <lies> [<the>] {place}|{place} <lies>
  - set: { topic: region }
    say: in (che|quale) regione (è|si trova|sta) {place}
  - set: { topic: country }
    say: in (che|quale) (paese|nazione|stato) (è|si trova|sta) [<the>] {place}
rules:
  population: popolazione|[numero [di]] abitanti
  today: oggi|<now>
  lies: dove (si trova|si trovano|è|sta)|dov'è
lists:
  unit:
    miles: miglia quadrate
    kilometres: kmq|(km|chilometri) (quadrati|quadri)
texts:
  name: Luogo
  labels:
    population: Abitanti
    area: Superficie
    capital: Capoluogo
    county: Contea
    neighbours: Confina con
  counted: '{year} o prima'
  dated: '{count} ({year} o prima)'
  centre: È la contea del centro. Una città può estendersi in altre.
  noCounty: Città indipendente, fuori da ogni contea
  squareMiles: '{size} mi²'
  squareKilometres: '{size} km²'
  away: '{town} si trova {distance} a {direction} di {city}.'
  quarter: '{region}: nella parte {direction} del paese.'
  directions: { n: nord, ne: nord-est, e: est, se: sud-est, s: sud, sw: sud-ovest, w: ovest, nw: nord-ovest }
  others: 'Esiste anche: {places}.'
examples: [quanti abitanti ha torino, dove si trova matera, superficie della francia]
never: [popolazione attiva, capitale sociale, dove si trova il fegato, superficie calpestabile]
