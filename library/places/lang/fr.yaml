# Model-written.
sentences:
  - set: { topic: population }
    say:
      - "[<what_is>] [la|le] (population [actuelle|totale]|nombre [d'] habitant[s]) (<of>|<in>) {place}"
      - combien (d'habitant[s]|de personnes) [y a-t-il|il y a|vivent|habitent] <in> {place}
      - combien (y a-t-il|il y a) d'habitants <in> {place}
      - combien d'habitants compte [<the>] {place}
  - set: { topic: population }
    sure: false
    say: (population|(nombre|combien) [d'] habitant[s]; {place})
  - set: { topic: area }
    say:
      - '[<what_is>] [la] superficie [totale] [<of>] {place} [en {unit}]'
      - '{place} superficie'
  - set: { topic: capital }
    say: '[<what_is>] [la|le] (capitale|chef-lieu) [<of>] {place}'
  - set: { topic: where }
    sure: false
    say: où (est [situé[e]]|se (trouve|situe)|se trouvent|sont) [<the>] {place}
  - set: { topic: region }
    say: dans (quelle (région|province)|quel (état|canton)) <lies> {place}
  - set: { topic: country }
    say: ['dans quel pays <lies> {place}', '{place} [dans] quel pays']
rules:
  lies: (est [situé[e]]|se (trouve|situe)) [<the>]
lists:
  unit: { miles: miles carrés, kilometres: km 2|km²|(km|kilomètres) carrés }
texts:
  name: Lieu
  labels:
    { population: Population, area: Superficie, capital: Capitale, county: Comté, neighbours: Pays voisins }
  counted: '{year} ou avant'
  dated: '{count} ({year} ou avant)'
  centre: C’est le comté de son centre. Une ville peut s’étendre sur d’autres.
  noCounty: Une ville indépendante, hors de tout comté
  squareMiles: '{size} mi²'
  squareKilometres: '{size} km²'
  # These avoid "de" before a name, which would have to become "d’" or "du".
  away: Depuis {city}, {town} est à {distance} {direction}.
  quarter: '{region} : {direction} du pays.'
  directions:
    {
      n: au nord,
      ne: au nord-est,
      e: à l’est,
      se: au sud-est,
      s: au sud,
      sw: au sud-ouest,
      w: à l’ouest,
      nw: au nord-ouest,
    }
  others: 'Il existe aussi : {places}.'
examples:
  nombre d'habitants à lyon: { topic: population, place: Lyon }
  superficie de l'espagne: { topic: area }
  où se trouve annecy: { topic: where, place: Annecy }
never: [population active, superficie loi carrez, où est charlie, capitale de la mode]
