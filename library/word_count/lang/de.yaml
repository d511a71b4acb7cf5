# Model-written.
sentences:
  - '{unit} zählen {text}'
  - zähle [die] {unit} [in|von] {text}
  - wie-viele {unit} (hat das|sind im) wort {word}
  - say: ['wie-viele {unit} (hat|sind in) {text}', 'anzahl [der] {unit} [in|von] {text}']
    set: { needsQuotes: true }
lists:
  unit:
    word: wörter|worte
    character: zeichen
    letter: buchstaben
words:
  talk: word pages docs seite seiten leerzeichen dokument zelle hausarbeit bachelorarbeit
texts:
  name: Zählen
  subtitle: In „{text}“
  unit:
    word: '{count, plural, one {Wort} other {Wörter}}'
    character: Zeichen
    letter: '{count, plural, one {Buchstabe} other {Buchstaben}}'
  fact:
    word: Wörter
    character: Zeichen
    unspaced: Ohne Leerzeichen
    bytes: Bytes in UTF-8
examples:
  wie viele buchstaben hat das wort rhythmus: { unit: letter, word: rhythmus }
  wörter zählen Der Mond ist aufgegangen: { unit: word }
never: [wie viele buchstaben hat das alphabet, wörter zählen word, zeichen zählen online]
