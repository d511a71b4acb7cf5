sentences:
  - '[<what_is>] [the] <code> [of|for] ({characters}|[the] {words})'
  - '<code> \: {marked}'
  - '[<what_is>] [the] ({characters}|{words}) [in|to] <code>'
  - (what|which) (character|symbol) is ({characters}|{words})
  - <what_is> {notation}
  # People want a picture or a page of these, though each is also a character's name. With no text, they get nothing.
  - (<code>; <topic>)

rules:
  code: '{system} [code point|codepoint|code|value|number|character|char|symbol]'
  topic: keyboard|window|map|art|box|star|arrow|heart|block|package

lists:
  system:
    unicode: unicode|code point|codepoint|html entity
    ascii: ascii

texts:
  name: Unicode
  codePoint: Code point
  decimal: Decimal
  ascii: ASCII, in decimal
  codePoints: '{count} code points'

examples:
  what is the ascii code for A?: { system: ascii, characters: A }
  em dash in unicode: { system: unicode, words: em dash }
never: [unicode table, ascii art, unicode keyboard, unicode in python]
