# Model-written.
rules:
  map: mapa|plano|callejero
sentences:
  - '[el|un] <map> [<of>] {place}'
  - '{place} (mapa|en el mapa)'
  - say: (dónde (está|queda|se encuentra|se ubica)|ubicación de) [ubicado|ubicada|situado|situada] {place} [en el mapa]
    sure: false
  # Unlike "map of", "mapa de" starts many things that are no place, so it takes only the table's names.
texts:
  name: Mapa
  pin: El marcador está en {city}.
  others: También existe {places}.
examples:
  mapa de lima: { place: Lima }
  dónde queda montevideo: { place: Montevideo }
never: [mapa mental, mapa conceptual, mapa de calor, mapa del tesoro, mapa de procesos, dónde está wally]
