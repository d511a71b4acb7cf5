# Model-written.
sentences:
  - '[<what_is>|copy] [the|<a>] {name} <emoji> [<copy>|meaning]'
  - '[<what_is>] [the|<a>] <emoji> (for|of) [the|<a>] {name}'
  - what does [the] {name} emoji (mean|look like)
  - what does [the|this] [emoji] {pasted} [emoji] mean
  - (<what_is>|meaning of) [the|this] [emoji] {pasted} [emoji]
  - '{pasted} (emoji|meaning|emoji meaning|name)'
  # These are about emoji, though each is some emoji's keyword. With no name, they get nothing.
  - '[<what_is>] [the|<a>] <about> <emoji> [<copy>|meaning]'
  - <emoji> (for|of) <about>

rules:
  emoji: emoji[s]
  copy: copy [[and] paste]|to copy|symbol
  about: >-
    new|free|top|best|all|first|more|text|keyboard|computer|pc|laptop|desktop|windows|mac|android|iphone|ios|phone|mobile|apple|
    custom|animated|moving|big|small|black|white|copy|add|make|search|what|who|no|not|my|work|business|japanese|chinese

texts:
  name: Emoji

examples:
  thumbs up emoji copy and paste: { name: thumbs up }
  what does 🙃 mean: { pasted: 🙃 }
never: [emoji keyboard, new emojis, free emoji, emoji for windows, the emoji movie]
