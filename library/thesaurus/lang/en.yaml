sentences:
  - '[<ask>] {relation} (of|for|to) <term> [in english]'
  - <term> {relation} in english
  - say:
      - '[<ask>] (another|other|different|better|similar|alternative) (word|term|name)[s] (for|to|than) <term> [in english]'
      - '[<ask>] (another|other|different|better) way[s] (to say|of saying) <term>'
      - '[<ask>] word[s] (similar to|like|that mean[s] the same as) <term>'
      - how else (can|could|do) (i|you) say <term>
      - <term> similar words
    set: { relation: synonyms }
  - say:
      - '[<ask>] opposite[s] [word[s]|meaning] (of|for|to) <term> [in english]'
      - <term> opposite [word[s]]
    set: { relation: antonyms }

  # These words are other languages' too, and so may be the word that is asked about: `synonym gift`.
  - say: ({relation}; <term>)
    set: { alsoIn: cs da de fi fr lb nb nl nn no pl sk sv }

  # With no {word}, these get nothing. The last keeps `just right synonym` from being read as "just, right synonym".
  - (online|free|english|visual|dictionary|{relation}) thesaurus
  - '{relation} (dictionary|finder|online|list|definition|meaning)'
  - (define|definition) {relation}
  - (polar|exact|complete|direct|total|the) opposite
  - '{unknown} ({relation}|opposite)'

rules:
  ask: '[<what_is>|find|list] [the|a|an|some] [good]'
  term: '[the word|to|a|an] {word}'

lists:
  relation:
    synonyms: synonym[s]|thesaurus
    antonyms: antonym[s]

texts:
  name: Thesaurus
  synonyms: Synonyms and similar words
  oppositeOf: Opposite of “{word}”
  notAsIn: 'not “{word}” as in:'
  more: '{count, plural, one {# more meaning} other {# more meanings}}'
  # The search that a word links to.
  lookUp: definition of {word}
  parts: { noun: noun, verb: verb, adjective: adjective, adverb: adverb }

examples:
  what is another word for begin: { relation: synonyms }
  what's the opposite of generous: { relation: antonyms }
never: [polar opposite, free thesaurus, synonym definition, words with friends]
