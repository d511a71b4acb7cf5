# Model-written.
rules:
  nowish: <now>|oggi|ora
  what_time: che (ore sono|ora è|orario è)
  exact: esatta|esatto|attuale|locale|precisa|corrente
sentences:
  - (<what_time>; [<nowish>]; [<at> {zone}])
  - '[<what_is>] [l] (ora|orario) [<exact>] (<at>|<of>) {zone} [<now>|oggi]'
  - (ora|orario) [<exact>] {zone} [<now>|oggi]
  - '{zone} (ora (<exact>|<now>)|orario (attuale|locale)|<what_time>)'
  - '[<what_is>] [l] (ora (esatta|attuale|precisa)|orario (esatto|attuale)|data e ora) [oggi]'
  - che giorno è [<nowish>] <at> {zone}
  - say:
      - '[<what_is>] [il] fuso [orario] [<of>|<at>] {zone}'
      - '{zone} fuso orario'
      - "[in] (che|quale) fuso [orario] (c'è <at>|(ha|è|si trova) [<the>]) {zone}"
      - '[<what_is>] [il] mio fuso orario|in (che|quale) fuso orario (sono|siamo)'
    set: { asks: zone }
texts:
  name: Ora
  yours: La tua ora
  zone: Fuso orario
  timeNow: Ora attuale
  fromYours: Rispetto alla tua ora
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: '{length} avanti'
  behind: '{length} indietro'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} fusi orari'
  inUse: '{place}: in uso adesso'
  several: Vi sono in uso {count} orari diversi.
  others: 'Cercavi un altro luogo? Esiste anche: {places}.'
  outOfSeason: È l’ora in vigore adesso nella regione. {typed} in senso stretto è {offset}.
examples: [che ore sono a new york, ora esatta a tokyo, fuso orario dell'india]
never: [ora legale, ora di punta, ora di religione, orario treni, orario roma milano]
