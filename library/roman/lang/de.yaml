# Model-written.
rules:
  roman: römische[n|r] (zahl[en]|ziffer[n]|zahlzeichen)|römisch
  value: '{number}|{numeral}'
sentences:
  - '[<what_is>|wie schreibt man] [die [zahl]] (<value>) [in|als|auf] (<roman>) [umrechnen|umwandeln|schreiben]'
  - '[<what_is>|was bedeutet] [die] (<roman>) [für] (<value>) [bedeutung|umrechnen]'
  - '[<roman>] {numeral} (in|als) (zahl[en]|arabische[n] (zahl[en]|ziffern)|dezimal)'
  - welche[s] (zahl|jahr) ist {numeral}
texts:
  name: Römische Zahlen
  numeral: Römische Zahl {numeral}
  number: '{number} als römische Zahl'
examples:
  1987 in römischen zahlen: { number: 1987 }
  römische zahl xl: { numeral: 40 }
never: [römisches reich, römisch katholisch, römische zahlen tattoo]
