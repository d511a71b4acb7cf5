# Model-written.
sentences:
  - set: { topic: population }
    sure: false
    say:
      - '[<what_is>] [<the>] (população [atual|total]|[número de] habitantes) [<of>|<in>] {place}'
      - '{place} (população|habitantes)'
  - set: { topic: population }
    say:
      - (quantos habitantes (tem|há|existem) [<in>]|quantas pessoas (moram|vivem) (<in>)) {place}
      - '{place} tem quantos habitantes'
  - set: { topic: area }
    sure: false
    say:
      - '[<what_is>] [<the>] (área [total|territorial]|extensão territorial|tamanho) (<of>) {place} [em {unit}]'
      - quantos {unit} tem {place}
  - set: { topic: capital }
    say: '[<what_is>] [a] capital [<of>] {place}'
  - set: { topic: where }
    sure: false
    say: onde (fica|ficam|se localiza) {place}
  - set: { topic: region }
    say: ['[em] (que|qual) (estado|província) fica {place}', '{place} fica em (que|qual) (estado|província)']
  - set: { topic: country }
    say: ['[em] (que|qual) país fica {place}', '{place} fica em (que|qual) país']
lists:
  unit:
    miles: milhas quadradas
    kilometres: (quilômetros|km) quadrados|km2
texts:
  name: Lugar
  labels: { population: População, area: Área, capital: Capital, county: Condado, neighbours: Fronteiras }
  counted: '{year} ou antes'
  dated: '{count} ({year} ou antes)'
  centre: Este é o condado do centro da cidade, que pode se estender por outros.
  noCounty: Cidade independente, fora de qualquer condado
  squareMiles: '{size} mi²'
  squareKilometres: '{size} km²'
  away: '{town} fica {distance} a {direction} de {city}.'
  quarter: '{region} fica no {direction} do país.'
  directions: { n: norte, ne: nordeste, e: leste, se: sudeste, s: sul, sw: sudoeste, w: oeste, nw: noroeste }
  others: 'Há também: {places}.'
examples:
  quantos habitantes tem curitiba: { topic: population, place: Curitiba }
  onde fica curitiba: { topic: where, place: Curitiba }
never: [capital de giro, área do círculo, população de rua, onde fica o baço]
