# Model-written. A sentence that names a field, as in `what does ac stand for in medicine`, asks for a sense that we lack.
sentences:
  # Here these are a pronoun, a verb and a prefix. With no slot, they get nothing.
  - (what does (who|am|un) mean|(who|am|un) (meaning|means|definition)|(define|(meaning|definition) of) (who|am|un))
  - what (does|do|is) <short> (stand|stands|short) for
  - what <short> stands for
  - <short> (stands|stand|is short) for [what]
  - '[<what_is>] {short} ((acronym|abbreviation) (meaning|for)|full form)'
  - say: '[<what_is>] {short} (acronym|abbreviation)'
    set: { either: true }
  - '[<what_is>] [the] (full form|meaning of the (acronym|abbreviation)) [of] {short}'
  - <what_is> the (acronym|abbreviation) {short} [for]
  - what does the (acronym|abbreviation) {short} mean
  # A word such as `laser` is the dictionary's, in these.
  - set: { mayBeAWord: true }
    say:
      - what (does|is) {short} mean
      - '[<what_is>] [the] (meaning|definition) of {short}'
      - '{short} (meaning|means|definition)'
      - define {short}
  - '[<what_is>] [the] <code> (for|of) ({place}|{phrase})'
  - "[<what_is>] ({place}['s]|{phrase}) <code>"
  - how (do (you|i)|to) abbreviate ({place}|{phrase})

rules:
  short: '[the (letters|initials|acronym|abbreviation)] {short}'
  code: '[state|postal|two letter|2 letter] abbreviation|acronym'

texts:
  name: Abbreviation
  usually: What {short} usually stands for
  also: Also
  postal: Postal abbreviation
  shortFor: Short for {phrase}

examples:
  what do the letters fbi stand for: { short: fbi }
  state abbreviation for new york: {}
  acronym for as soon as possible: {}
never: [what does red stand for, what does ac stand for in medicine, chat acronym, laser meaning]
