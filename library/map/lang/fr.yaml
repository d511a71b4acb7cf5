# Model-written.
sentences:
  - '[la|une] carte [routière|géographique] <of> {place}'
  - '[le] plan [de la ville] <of> {place}'
  # `carte orange` and `plan paris` differ only in how plainly the word is a place.
  - (carte|plan) {place}
  - '{place} (carte|plan|sur (la|une) carte)'
  - say: où (est [situé[e]]|se (trouve|situe)|se trouvent|sont) [<the>] {place} sur (la|une) carte
    sure: false
texts:
  name: Carte
  pin: Le repère indique {city}.
  others: 'Il existe aussi : {places}.'
examples:
  carte de lyon: { place: Lyon }
  où se trouve l'islande sur la carte: { place: { country: IS } }
never: [carte grise, carte vitale, carte de visite, carte orange, plan de travail, où est charlie]
