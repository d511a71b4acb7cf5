# Model-written.
sentences:
  - <wiki> [[article|page|entry] (on|about|for)] {title}
  - '{title} [on] <wiki> [article|page|entry]'
  - (look up|find|show me|search for|search) {title} (on|in) wikipedia
  - search wikipedia for {title}
  - what does wikipedia say (about|on) {title}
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
never: [what is a wiki, wikipedia search, who owns wikipedia, wiki.js]
