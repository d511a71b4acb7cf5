# Model-written.
sentences:
  - (article|page) <wiki> (sur|de) {title}
  - '{title} (sur|dans|selon) wikipédia'
  - '{title} wikipédia (fr|[en] français)'
  - que dit wikipédia (sur|de) {title}
  - say: "(qui (est|était)|c'est qui) {name}"
    set: { isWho: true, mayBeAWord: true }
  # These are about Wikipedia or wikis themselves, and name no title.
  - <wiki> <itself>
  - (<itself>|<what_is> [un]) <wiki>
  - (comment|pourquoi|qui|quand|créer|modifier|écrire|publier|citer|contribuer) [{rest}] [sur|dans] <wiki>
rules:
  wiki: wikipédia|wiki
  itself: '[en] français|fr|france|[en] anglais|accueil|recherche|don[s]|connexion|encyclopédie [libre]|fondateur'
texts:
  name: Wikipédia
  licence: CC BY-SA 4.0
examples:
  qui était ada lovelace: { name: ada lovelace }
  loutre sur wikipédia: { title: loutre }
never: [qui est le président, wikipédia français, qui a créé wikipédia, créer une page sur wikipédia]
