# Model-written.
sentences:
  - (conta [le|i]|conteggio) {unit} {text}
  - <how_many> (ha la|ci sono nella|nella|della) parola {word}
  - say: <how_many> [ha|ci sono in|in|di] {text}
    set: { needsQuotes: true }
rules:
  how_many: (quante|quanti|numero di|conta [le|i]) {unit}
lists:
  unit:
    word: parole
    character: caratteri|battute
    letter: lettere
words:
  talk: word pagina pagine cartella tesi libro tema minuto alfabeto documento spazi inclusi
texts:
  name: Conteggio
  subtitle: In “{text}”
  unit:
    word: '{count, plural, one {parola} other {parole}}'
    character: '{count, plural, one {carattere} other {caratteri}}'
    letter: '{count, plural, one {lettera} other {lettere}}'
  fact:
    word: Parole
    character: Caratteri
    unspaced: Senza spazi
    bytes: Byte in UTF-8
examples: [conta parole nel mezzo del cammin, quante lettere ha la parola precipitevolissimevolmente]
never: [conta parole online, quante lettere ha l'alfabeto]
