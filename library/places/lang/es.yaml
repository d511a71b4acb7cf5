# Model-written.
sentences:
  - set: { topic: population }
    say:
      - '[cuál es] [la] (población|[número de] habitantes) [actual|total] [<of>|en] {place}'
      - (cuántos habitantes|cuánta población|cuántas personas|cuánta gente) (tiene|hay en|vive[n] en) {place}
      - '{place} (población|habitantes)'
  - set: { topic: area }
    say: '[cuál es] [la] (superficie|extensión) [total|territorial] <of> {place}'
  - set: { topic: capital }
    say: '[cuál es] [la] capital <of> {place}'
  - set: { topic: where }
    sure: false
    say: dónde (está|queda|se encuentra|se ubica) {place}
  - set: { topic: country }
    say: en qué país (está|queda|se encuentra) {place}
texts:
  name: Lugar
  labels:
    { population: Población, area: Superficie, capital: Capital, county: Condado, neighbours: Fronteras }
  counted: '{year} o antes'
  dated: '{count} ({year} o antes)'
  centre: Es el condado de su centro. Una ciudad puede extenderse por otros.
  noCounty: Ciudad independiente, fuera de todo condado
  squareMiles: '{size} mi²'
  squareKilometres: '{size} km²'
  away: '{town} está a {distance} al {direction} de {city}.'
  quarter: '{region} está en el {direction} del país.'
  directions: { n: norte, ne: noreste, e: este, se: sureste, s: sur, sw: suroeste, w: oeste, nw: noroeste }
  others: También existe {places}.
examples:
  cuántos habitantes tiene osaka: { topic: population }
never: [población activa, capital social]
