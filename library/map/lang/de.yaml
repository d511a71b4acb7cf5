# Model-written.
rules:
  map: karte|landkarte|stadtplan|stadtkarte|straßenkarte
sentences:
  - '[eine|die|den] <map> [von|vom|der|des|für] {place}'
  - '{place} [auf der] <map>'
  - say: wo (liegt|liegen|ist|befindet sich) {place} [auf der karte]
    sure: false
texts:
  name: Karte
  pin: Die Markierung zeigt {city}.
  others: 'Es gibt auch: {places}.'
examples:
  stadtplan münchen: { place: München }
  wo liegt mailand: { place: Mailand }
never: [rote karte, ec karte, karte sperren, essen karte, wo ist walter, karte europa 1914]
