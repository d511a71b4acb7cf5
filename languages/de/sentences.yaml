# What every German sentence shares. Model-written.

before:
  - (hallo|hi|hey|ok|okay|also|guten (morgen|tag|abend)|bitte|mal|kurz)
  - (kannst|könntest|würdest) du [mir] [bitte] [mal] [sagen|zeigen]
  - (können|könnten|würden) sie [mir] [bitte] [sagen|zeigen]
  - (sag|sage|zeig|zeige|gib|nenn|nenne) mir
  - ich (möchte|will|brauche|hätte gern|hätte gerne|wüsste gern|wüsste gerne) [gern|gerne] [wissen]
  - (weißt du|wissen sie)

after:
  - (bitte|danke|danke schön|vielen dank|für mich)

rules:
  what_is: (was|wie) (ist|sind)
  a: ein|eine|einen|einem|einer
  the: der|die|das|den|dem
  now: jetzt|gerade|aktuell|momentan

pointers: in im für am an bei nach von bis seit zu
