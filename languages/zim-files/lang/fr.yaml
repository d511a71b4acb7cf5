# Model-written. The English file says what each set of words is for.

rules:
  is: est|était|sont|étaient
  when: quand|en quelle année
  ask: '[<what_is>] [<the>]'

sentences:
  - 'qui <is> {name}'
  - "(c'est (qui|quoi)|qu'est-ce (que|qu')|qu'est-ce que c'est (que|qu')) {name}"
  - "{name} c'est (qui|quoi)"
  - '(biographie|infos sur|informations sur|wiki|wikipédia) [<of>] {name}'
  - '{name} (biographie|wiki|wikipédia)'
  - set: { fact: born }
    say:
      - '<when> est (né|née) {name}'
      - 'quel âge a {name}'
      - '<ask> (date de naissance|âge) [<of>] {name}'
      - '{name} date de naissance'
  - set: { fact: birthplace }
    say:
      - 'où est (né|née) {name}'
      - '<ask> lieu de naissance [<of>] {name}'
  - set: { fact: died }
    say:
      - '<when> est (mort|morte|décédé|décédée) {name}'
      - '<ask> date de (décès|mort) [<of>] {name}'
  - set: { fact: spouse }
    say:
      - '(avec|à) qui est (marié|mariée) {name}'
      - "qui est (la femme|le mari|l'épouse|l'époux) <of> {name}"
  - set: { fact: height }
    say:
      - 'combien mesure {name}'
      - '<ask> (taille|hauteur|altitude) [<of>] {name}'
  - set: { fact: population }
    say:
      - "combien d'habitants (<in>|compte|a) {name}"
      - "<ask> (population|nombre d'habitants) [<of>|<in>] {name}"
  - set: { fact: area }
    say:
      - '<ask> superficie [<of>] {name}'
  - set: { fact: capital }
    say:
      - '<ask> capitale [<of>] {name}'
  - set: { fact: currency }
    say:
      - '<ask> monnaie (<of>|<in>) {name}'
  - set: { fact: founded }
    say:
      - '<when> a été (fondé|fondée|créé|créée) {name}'
      - '<ask> date de (création|fondation) [<of>] {name}'
  - set: { fact: founder }
    say:
      - 'qui a (fondé|créé) {name}'
      - '[qui est le] fondateur <of> {name}'
  - set: { fact: headquarters }
    say:
      - '[où (est|se trouve) le] siège [social] <of> {name}'
  - set: { fact: released }
    say:
      - '<when> est (sorti|sortie|paru|parue) {name}'
      - '<ask> date de (sortie|parution) [<of>] {name}'
  - set: { fact: author }
    say:
      - 'qui a écrit {name}'
      - "[qui est l'] (auteur|autrice) <of> {name}"
  - set: { fact: director }
    say:
      - 'qui a réalisé {name}'
      - '[qui est le] réalisateur <of> {name}'

words:
  born: date-de-naissance naissance
  birthplace: lieu-de-naissance naissance
  died: date-de-décès décès
  spouse: conjoint conjointe conjoints épouse époux
  height: taille hauteur altitude
  population: population population-municipale population-totale
  area: superficie superficie-totale
  capital: capitale
  currency: monnaie
  founded: création fondation date-de-création
  founder: fondateur fondateurs fondatrice
  headquarters: siège-social siège
  released: sortie date-de-sortie date-de-parution
  author: auteur autrice auteurs
  director: réalisation réalisateur

  articles: le la l les un une des
  no_names: >-
    je tu il elle on nous vous ils elles moi toi lui ce ça cela ici là qui quoi aujourdhui demain
  meanings: peut-désigner peut-faire-référence-à peut-se-référer-à homonymie
  sounds: écouter prononcé prononciation en français anglais ou aussi
  joints: de par et avec
  unsafe: >-
    érotique* érotisme pratique-sexuelle pratiques-sexuelles rapport-sexuel rapports-sexuels acte-sexuel
    position-sexuelle jouet-sexuel fellation* sodomie fétichisme-sexuel organes-génitaux vagin vulve
    injure-raciste terme-vulgaire
  unsafe_titles: sexe sexuel sexuelle nudité inceste zoophilie

texts:
  name: 'À propos'
  dated: 'Au {date, date, long}'
  redirected: 'Redirigé depuis {title}'
  meanings: 'Sens possibles'
  others: 'Voir aussi'
  row: '{group} : {label}'
