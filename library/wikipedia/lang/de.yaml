# Model-written.
sentences:
  - <wiki> [[-] (artikel|eintrag) [über|zu]|über] {title}
  - '{title} (auf|bei|in der|laut) wikipedia'
  - '{title} wikipedia (deutsch|artikel)'
  - was (sagt|schreibt) wikipedia (über|zu) {title}
  - say: 'wer (ist|war) [eigentlich] {name}'
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - <wiki> [[-] (artikel|eintrag)] <itself>
  - (<itself>|<what_is> [<a>]) <wiki>
  - (wie|warum|wer|wem|wann|ist) {rest} <wiki>
rules:
  wiki: wikipedia|wiki
  itself: >-
    [auf] deutsch|deutsche|englisch|startseite|hauptseite|suche|suchen|spenden|anmelden|artikel|erstellen|schreiben|
    bearbeiten|zitieren|gründer|zufälliger artikel|de
texts:
  name: Wikipedia
  licence: CC BY-SA 4.0
examples:
  wer war ada lovelace: { name: ada lovelace }
  fischotter bei wikipedia: { title: fischotter }
  wikipedia artikel über goethe: { title: goethe }
never: [wer ist bundeskanzler, wikipedia deutsch, wem gehört wikipedia, wikipedia artikel erstellen]
