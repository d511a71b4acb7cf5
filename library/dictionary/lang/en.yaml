# `sure` lets a misspelt word count. Where `asked` is `meaning`, a name or a symbol gets nothing.
sentences:
  - say:
      - '[<ask>] [the|a] [<plain>|{field}] <definition> (of|for|to) <term> [<how>] [is [what]]'
      - <what_is> the <definition> <term>
      - how (do you|would you|to|can i) define <term> [<how>]
      - define (<the_word> {word}|<term> <how>)
      - look up <the_word> {word}
      - (look up|find|check) <term> in [the|a] dictionary
      - (what|how) is <term> defined [as]
    sure: true
  - '[<ask>] [the|a] meaning of <the_word> {word} [<how>]'
  - '[<ask>] what [does] <the_word> {word} mean[s] [<how>] [<look_it_up>]'
  - say:
      - '[<ask>] [the|a] [<plain>|{field}] meaning[s] [of|for] <term> [<how>] [is [what]]'
      - '[<ask>] what (does|do|is|might|would|could) <term> mean[s] [exactly] [<how>]'
      - '[<ask>] what <term> mean[s] [<how>] [<look_it_up>]'
      - what's <term> mean
      - what (might|could|would) the meaning of <term> be
      - what (does it mean (by|to be)|do (you|we|people) mean by|is meant by) <term> [<how>]
      - <term> (what does (it|that|this) mean|means what)
      - '[<what_is>] <term> [<plain>|[in] {field}] meaning[s] [<how>]'
      - '{word} means'
    set: { asked: meaning }
  - '[<what_is>] <term> (<plain>|[in] {field}) <definition> [<how>]'
  - <what_is> <term> <definition>
  - <term> (<definition> (<how>|is what)|defined|(is|can be) defined as)
  - use <the_word> {word} in a sentence
  - say: (what [the heck] is|what's) (a|an) {word}
    set: { asked: thing, lead: a }
  - say: <what_is> {word}
    set: { asked: thing, isBare: true }
  - say:
      - how (do (you|u|i)|to|would you|do we) spell [<the_word>] {word}
      - how is [<the_word>] {word} (spelled|spelt)
      - '[<what_is>] [the] [correct|right|proper] spelling (of|for) [<the_word>] {word}'
      - '[can you] spell <the_word> {word}'
    set: { asked: spelling }
    sure: true

  # These words are other languages' too, and so may be the word that is asked about: `definition pain`, `define red`.
  - say: (define <term>|<term> define)
    set: { alsoIn: es gl pt ro }
    sure: true
  - say:
      - '[{field}] <definition> <term> [{field}]'
      - <term> (<definition>|def)
    set: { alsoIn: af ca cs da de es fi fr gl hr hu id it lb ms nb nl nn no pl pt ro sk sl sv }
    sure: true

  # With no {word}, these get nothing. The first names a sort of definition. The second keeps `just war definition`
  # from being read as "just, war definition".
  - (high|standard|muscle|well|ill|user|double|hidden|true|literal|spiritual|name|word|dream|song|virus) (definition|defined|meaning)[s]
  - '{unknown} word meanings'
  - <what_is> (local|standard) time
  - (financial|limited|other|sample) means
  - '{unknown} (<definition>|def|define|defined|meaning[s]|means)'

rules:
  ask: <what_is>|look up|find|give|get|share|describe|explain|hear|read|exactly
  definition: definition[s]|defination|defintion|definiton
  plain: simple|short|best|full|exact|english|dictionary|word
  the_word: the [english] (word|term|phrase|idiom|expression)
  term: '[{lead}|<the_word>] {word}'
  how: '[in] {field} [terms]|in (english|simple (words|terms))|(and|with) example[s]|for kids'
  look_it_up: '[(can|could) you|please] look it up [for me] [now]'

lists:
  field:
    law: law|legal
    mathematics: math|maths|mathematics|geometry|algebra
    medicine: medical|medicine
    computer science: computer science|computer[s]|computing

texts:
  name: Dictionary
  formOf: “{term}” is a form of “{base}”
  corrected: “{typed}” is not in the dictionary. The nearest word is “{term}”.
  similar: 'Similar: {words}'
  more: '{count, plural, one {# more meaning} other {# more meanings}}'
  parts: { noun: noun, verb: verb, adjective: adjective, adverb: adverb }
  usages: { informal: informal, slang: slang, archaic: archaic, figurative: figurative, offensive: offensive }

examples:
  what does tertiary mean: { asked: meaning }
  legal definition of tort: { field: law }
  how do you spell neccessary: { asked: spelling }
never: [meaning of life, high definition, mean girls, martin meaning, just war definition]
