# Model-written.
sentences:
  - <wiki> (artículo (sobre|de)|sobre) {title}
  - '[buscar] {title} (en|según) [la] wikipedia'
  - '{title} wikipedia [en] español'
  - qué dice [la] wikipedia (de|sobre) {title}
  - say: 'quién (es|fue|era) {name}'
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - <wiki> <itself>
  - (<itself>|<what_is> [<a>|la]) [en] <wiki>
  - (cómo|quién|por qué|cuándo|cuántos|qué) {rest} [en] <wiki>
rules:
  wiki: wikipedia|wiki
  itself: '[en] (español|inglés|castellano)|portada|buscar|donar|editar|citar|publicar|descargar|crear [un|una] (artículo|página)|la enciclopedia libre'
texts: { name: Wikipedia, licence: CC BY-SA 4.0 }
examples:
  quién fue ada lovelace: { name: ada lovelace }
  nutria en wikipedia: { title: nutria }
  qué dice wikipedia sobre cervantes: { title: cervantes }
never: [quién es el presidente, wikipedia en español, quién creó wikipedia, cómo publicar en wikipedia]
