# What every German sentence shares. Model-written.

before:
  - (hallo|hi|hey|moin|servus|grüezi|ok|okay|also|guten (morgen|tag|abend)|bitte|mal|kurz)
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

pointers: in im für am an bei nach von bis seit zu auf zwischen zum

# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  wetten wetters wettern weiter werter karten kurse zahlen sommer stunden sprachen bilder rechnen rechter richter
  dichter flaggen fahren masse kredite summen fehlen werden werben winter

words:
  # By these, `md5 entschlüsseln` is talk about a tool, and not a text to give it.
  talk: >-
    kostenlos gratis rechner berechnen erstellen erzeugen generieren umwandeln umrechnen konvertieren programm funktion
    befehl formel tastenkombination anleitung beispiel beispiele erklärung erklärt bedeutung unterschied tabelle liste
    länge fehler datei dateien bild bilder foto texte zeichen sonderzeichen umlaute deutsch herunterladen algorithmus
  # A text that starts with one of these is the rest of a question.
  openings: wie warum wann wozu für mit ohne und oder zu von aus auf
  # By these, words describe someone and are no proper name.
  name_openings: >-
    der die das ein eine mein meine dein deine sein seine unser er sie es ich du wir ihr man von im in am auf bei
    für mit und oder erste erster beste bester schuld online
  name_endings: im in am von für mit und der die das
  not_in_names: >-
    genre ist sind wie wann wer warum welche welcher welches einem einer eines zwischen heute jetzt eigentlich wirklich
    auf
  roles: >-
    präsident präsidentin bundeskanzler bundeskanzlerin bundespräsident minister ministerin bürgermeister trainer
    chef gründer erfinder frau ehefrau ehemann freundin vater mutter sohn tochter sieger gewinner
