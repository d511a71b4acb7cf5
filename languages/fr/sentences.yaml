# Model-written.
# What every French sentence shares. Accents are not compared, so `à` is `a`, and `où` is `ou`.
before:
  - (bonjour|bonsoir|salut|coucou|ok|alors|svp|stp|s'il (te|vous) plaît)
  - (peux-tu|pourrais-tu|pouvez-vous|pourriez-vous|tu peux) [me] [dire|donner|montrer]
  - (dis|dites|donne|donnez|montre|montrez) moi
  - (je (veux|voudrais|souhaite)|j'aimerais) [savoir|connaître]
  - (sais-tu|savez-vous|est-ce (que|qu'))
after:
  - (svp|stp|s'il (te|vous) plaît|merci [beaucoup])
rules:
  what_is: (quel|quelle) est|(quels|quelles) sont|c'est quoi
  a: un|une
  the: le|la|l'|les
  of: de [la|l']|d'|du|des
  in: à [la|l']|au|aux|en|dans [le|la|l'|les]|sur
  now: maintenant|actuellement|en ce moment|en direct
pointers: à au aux en de du pour sur vers dans depuis entre
# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  capitales capitaine calculateurs convertie convertis conversation minuterie monétaires population copulation
  chronomètres nationales calendriers composition fractions prochains
words:
  # By these, `md5 en ligne` is talk about a tool, and not a text to give it.
  talk: >-
    gratuit gratuite gratuitement ligne générateur générer calculer calcul convertir convertisseur décrypter déchiffrer
    décodeur encodeur logiciel outil application fonction commande formule raccourci clavier tutoriel tuto exemple
    exemples explication définition signification différence tableau liste longueur taille erreur fichier fichiers
    photo texte caractère caractères spéciaux accent accents français télécharger algorithme fonctionnement quoi
  # A text that starts with one of these is the rest of a question.
  openings: comment pourquoi quand pour avec sans et ou en sur vers dans de du c'est qu'est-ce
  # By these, words describe someone and are no proper name.
  name_openings: >-
    un une mon ma mes ton ta sa ses notre votre ce cet cette il elle on je tu et ou en à pour avec dans sur
    concerné concernée le la les l
  name_endings: de du des le la les et moyen là
  not_in_names: >-
    est sont quel quelle quels quelles qui quand comment pourquoi meilleur meilleure premier première retraite
    compagnie entreprise dans plus à
  roles: >-
    président présidente ministre maire patron pdg fondateur inventeur entraîneur femme mari compagne père mère
    fils fille gagnant vainqueur
