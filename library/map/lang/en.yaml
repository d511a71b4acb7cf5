rules:
  map: '[street|road|city|state] map[s]'

sentences:
  - '[<a>|the] <map> (of|for) {place}'
  - '{place} <map>'
  - '<map> {place}'
  - '{place} on (the|a) map'
  # Without these last words, it is for the `places` answer, which needs no tiles.
  - say: (where is|where's) {place} [located] on (the|a) map
    sure: false
  # Only `map of` is sure enough to spend a request on a name that the table of places lacks.
  - '[<a>|the] <map> (of|for) {name}'

texts:
  name: Map
  pin: The pin is on {city}.
  others: There is also {places}.

examples:
  map of lima: { place: Lima }
  where is decatur, il on the map: { place: Decatur }
  show me a map of the eiffel tower: { name: eiffel tower }
  map of the netherlands: { place: Netherlands }
never:
  [
    google maps,
    mind map,
    weather map,
    map of europe in 1914,
    where is waldo,
    map of my location,
    map of black footed ferrets,
  ]
