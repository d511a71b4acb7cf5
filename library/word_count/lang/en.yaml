sentences:
  - '{unit} count[er] {text}'
  - count [the] {unit} {text}
  - <how_many> (in|of) the word {word}
  - say: ['{unit} count[er] (of|for|in) {text}', '<how_many> (in|of) {text}', '<how_many> {text}']
    set: { needsQuotes: true }
  - say: (strlen|string length) {text}
    set: { unit: character }
  - say: string length of {text}
    set: { unit: character, needsQuotes: true }
  - say: wordcount {text}
    set: { unit: word }

rules:
  how_many: (count [the]|[the] number of|how many) {unit} [are|is] [there]

lists:
  unit:
    word: word[s]
    character: character[s]|char[s]
    letter: letter[s]

words:
  talk: >-
    word google microsoft page pages essay essays novel novels book books chapter chapters average per minute minutes
    speech alphabet tweet tweets twitter sms document cell requirement requirements

texts:
  name: Count
  subtitle: In “{text}”
  unit:
    word: '{count, plural, one {word} other {words}}'
    character: '{count, plural, one {character} other {characters}}'
    letter: '{count, plural, one {letter} other {letters}}'
  fact:
    word: Words
    character: Characters
    unspaced: Without spaces
    bytes: UTF-8 bytes

examples:
  how many letters are there in the word rhythm?: { unit: letter, word: rhythm }
never: [how many words in hamlet, word count google docs]
