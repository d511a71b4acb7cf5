# Model-written. The English file says what each set of words is for.

rules:
  is: è|era|fu|sono|erano|è (stato|stata)
  when: quando|in che anno
  ask: '[<what_is>] [<the>]'

sentences:
  - 'chi <is> {name}'
  - '(<what_is>|[che] (cosa|cos) era) {name}'
  - '(biografia [<of>]|informazioni su|wiki|wikipedia) {name}'
  - '{name} (biografia|wiki|wikipedia)'
  - set: { fact: born }
    say:
      - '<when> (è (nato|nata)|nacque) {name}'
      - 'quanti anni ha {name}'
      - '<ask> (data di nascita|età) [<of>] {name}'
      - '{name} (data di nascita|età)'
  - set: { fact: birthplace }
    say:
      - '(dove|dov) (è (nato|nata)|nacque) {name}'
      - '<ask> luogo di nascita [<of>] {name}'
  - set: { fact: died }
    say:
      - '(<when>|dove) (è (morto|morta)|morì) {name}'
      - '<ask> data di morte [<of>] {name}'
  - set: { fact: spouse }
    say:
      - 'con chi è (sposato|sposata) {name}'
      - '[chi è] [<the>] (moglie|marito) di {name}'
  - set: { fact: height }
    say:
      - 'quanto è (alto|alta) {name}'
      - '<ask> (altezza|altitudine) [<of>] {name}'
  - set: { fact: population }
    say:
      - 'quanti abitanti ha {name}'
      - '<ask> (popolazione|abitanti) [<of>] {name}'
  - set: { fact: area }
    say:
      - '<ask> superficie [<of>] {name}'
  - set: { fact: capital }
    say:
      - '<ask> capitale [<of>] {name}'
  - set: { fact: currency }
    say:
      - '<ask> (moneta|valuta) <of> {name}'
  - set: { fact: founded }
    say:
      - '<when> (è (stato fondato|stata fondata)|fu (fondato|fondata)) {name}'
  - set: { fact: founder }
    say:
      - 'chi (ha fondato|fondò) {name}'
      - '[chi è il] fondatore <of> {name}'
  - set: { fact: headquarters }
    say:
      - 'dove ha sede {name}'
      - 'sede <of> {name}'
  - set: { fact: released }
    say:
      - '<when> è (uscito|uscita) {name}'
      - '<ask> data di (uscita|pubblicazione) [<of>] {name}'
  - set: { fact: author }
    say:
      - 'chi (ha scritto|scrisse) {name}'
      - '[chi è] [<the>] (autore|autrice) <of> {name}'
  - set: { fact: director }
    say:
      - 'chi ha diretto {name}'
      - '[chi è il] regista <of> {name}'

words:
  born: data-di-nascita nascita
  birthplace: luogo-di-nascita nascita
  died: data-di-morte morte
  spouse: coniuge coniugi consorte
  height: altezza altitudine
  population: abitanti popolazione
  area: superficie
  capital: capitale
  currency: valuta
  founded: fondazione
  founder: fondata-da fondatore fondatori
  headquarters: sede-principale sede
  released: pubblicazione data-di-pubblicazione data-di-uscita
  author: autore autrice autori
  director: regia

  articles: il lo la l i gli le un uno una
  no_names: io tu lui lei noi voi loro questo questa quello quella qui oggi domani
  meanings: può-riferirsi-a può-indicare disambigua
  sounds: ascolta pronuncia pronunciato afi in italiano inglese o anche
  joints: di da e con
  unsafe: >-
    erotismo pratica-sessuale pratiche-sessuali rapporto-sessuale rapporti-sessuali atto-sessuale
    posizione-sessuale giocattolo-sessuale sesso-orale sesso-anale eiacula* genitali parolaccia termine-volgare
    insulto-razzista
  unsafe_titles: sesso sessuale nudità incesto zoofilia

texts:
  name: 'Informazioni'
  dated: 'Aggiornato: {date, date, long}'
  redirected: 'Reindirizzamento da {title}'
  meanings: 'Può indicare'
  others: 'Vedi anche'
  row: '{group}: {label}'
