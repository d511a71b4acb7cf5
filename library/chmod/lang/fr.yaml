# Model-written.
sentences:
  - say:
      [
        '(que (signifie|fait|veut dire)|<what_is>) chmod [-r] {mode}',
        'chmod {mode} (signification|explication)',
      ]
    sure: true
  - say: droits [linux|unix] {mode} [linux|unix]
    sure: false
  - '{symbols} (signification|en (octal|chiffres))'
texts:
  name: Droits
  as_number: '{symbols} en nombre pour chmod'
  who: { owner: Propriétaire, group: Groupe, others: Autres }
  right: { read: lecture, write: écriture, execute: exécution, none: aucun accès }
  special:
    label: Spécial
    owner: 'Setuid : s’exécute avec les droits du propriétaire'
    group: 'Setgid : s’exécute avec les droits du groupe, ou transmet le groupe aux nouveaux fichiers'
    others: 'Sticky : seuls leurs propriétaires peuvent y supprimer ou renommer les fichiers'
examples: [que signifie chmod 640, rwxr-xr-x en octal]
never: [droits de succession, chmod 777 ne marche pas]
