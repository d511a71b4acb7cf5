# Model-written.
sentences:
  - wikipédia [artigo] sobre {title}
  - '{title} (na|segundo a) wikipédia'
  - '{title} wikipédia [em] português'
  - o que [a] wikipédia diz sobre {title}
  - say: 'quem (é|foi|era) {name}'
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - <wiki> ([em] português|brasil|portugal|pt|página principal|enciclopédia [livre]|a enciclopédia livre|é confiável|o que é)
  - o que é [<a>|a] <wiki>
  - (como|quem|por que|quando) {rest} [na] <wiki>
rules:
  wiki: (wikipédia|wiki)
texts: { name: Wikipédia, licence: CC BY-SA 4.0 }
examples:
  quem foi ada lovelace: { name: ada lovelace }
  capivara na wikipédia: { title: capivara }
  wikipédia sobre machado de assis: { title: machado de assis }
never: [quem é o presidente, wikipédia em português, quem criou a wikipédia, como editar na wikipédia]
