# Model-written.
rules:
  map: (mappa|cartina|piantina) [stradale|geografica]|carta geografica
sentences:
  - '[la|una] <map> [<of>] {place}'
  - '{place} ([sulla] <map>)'
  - say: (dove (si trova|si trovano|è|sta)|dov'è) [<the>] {place} sulla <map>
    sure: false
texts:
  name: Mappa
  pin: Il segnaposto indica {city}.
  others: 'Esiste anche: {places}.'
examples: [mappa di torino, cartina dell'austria, dove si trova matera sulla mappa]
never:
  [mappa concettuale, mappa mentale, mappa del tesoro, mappa catastale, cartina tornasole, mappa del sito]
