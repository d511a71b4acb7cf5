# Model-written.
sentences:
  - say: ['[o] mapa [<of>] {place}', '{place} [no] mapa', 'onde (fica|ficam|se localiza) {place} no mapa']
    sure: false
texts:
  name: Mapa
  pin: O marcador indica {city}.
  others: 'Há também: {places}.'
examples:
  mapa do japão: { place: { country: JP } }
  onde fica curitiba no mapa: { place: Curitiba }
never: [mapa mental, mapa astral, mapa do tesouro, mapa da mina, mapa de risco, mapa da europa em 1914]
