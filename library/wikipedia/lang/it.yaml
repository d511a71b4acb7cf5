# Model-written.
sentences:
  - <wiki> (voce|articolo|pagina) (su|di) {title}
  - '[cerca] {title} (su|secondo) wikipedia'
  - '{title} wikipedia (italiano|italia|ita)'
  - (cerca su wikipedia|cosa dice wikipedia (su|di)) {title}
  - say: 'chi (è|era|fu) {name}'
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - (<wiki>; <itself> [su])
  - (come|perché|chi|quando) {rest} <wiki>
  - <what_is> [<a>] <wiki>
rules:
  wiki: wikipedia|wiki
  itself: '[in] italiano|italia|ita|it|inglese|enciclopedia|cerca|ricerca|donazione|donare|accedi|scrivere|modificare|fondatore|pagina principale|creare [una] (pagina|voce)'
texts:
  name: Wikipedia
  licence: CC BY-SA 4.0
examples:
  chi era ada lovelace: { name: ada lovelace }
  lontra su wikipedia: { title: lontra }
  cosa dice wikipedia su dante: { title: dante }
never: [chi è il presidente, wikipedia italiano, chi ha fondato wikipedia, scrivere su wikipedia]
