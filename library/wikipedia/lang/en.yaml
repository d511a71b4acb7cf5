# Model-written.
sentences:
  - <wiki> [[article|page|entry] (on|about|for)] {title}
  - '{title} [on] <wiki> [article|page|entry]'
  - (look up|find|show me|search for|search) {title} (on|in) wikipedia
  - search wikipedia for {title}
  - what does wikipedia say (about|on) {title}
  - say: (who (is|was)|who's) {name}
    set: { isWho: true }
  - say: '{name}'
    if: names
    set: { isBare: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - <wiki> <itself>
  - (<itself>|<what_is> [<a>]) <wiki> [article|page|entry]
  - <wiki> (how|why|who|is) [{rest}]
  - (how|why|who|is) {rest} <wiki> [article|page|entry]
  - '{rest} (of|for|to|from|in) <wiki> [article|page|entry]'

rules:
  wiki: wikipedia|wiki
  itself: >-
    search|login|app|api|download|donate|english|encyclopedia|free|home-page|home|software|editor|edit|logo|founder|random|
    the|a|an|com|org|article|page

texts:
  name: Wikipedia
  licence: CC BY-SA 4.0

examples:
  hello kitty wiki: { title: hello kitty }
  what does wikipedia say about otters: { title: otters }
  who was ada lovelace?: { name: ada lovelace }
never:
  [
    who is the president of france,
    who is my senator,
    ada lovelace,
    what is a wiki,
    wikipedia search,
    who owns wikipedia,
    wiki.js,
  ]
