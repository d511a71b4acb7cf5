sentences:
  - '[generate|some] [{count} {unit} [of]] <filler> [generator|copy [and] paste]'
  - '[generate] <filler> [generator] {count} [{unit}]'

rules:
  filler: (lorem ipsum [dolor [sit amet]]|lipsum) [text]|(filler|placeholder|dummy) text

lists:
  unit:
    word: word[s]
    sentence: sentence[s]
    paragraph: paragraph[s]

texts:
  name: Filler text
  copied: the filler text
  amount:
    word: '{count, plural, one {# word} other {# words}} of filler text'
    sentence: '{count, plural, one {# sentence} other {# sentences}} of filler text'
    paragraph: '{count, plural, one {# paragraph} other {# paragraphs}} of filler text'

examples:
  give me two sentences of dummy text: { count: 2, unit: sentence }
never: [lorem ipsum meaning, placeholder text css]
