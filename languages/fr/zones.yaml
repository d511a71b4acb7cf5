# Model-written.
before:
  ["l'heure de ", "l'heure d'", "l'heure du ", "l'heure ", 'heure de ', "heure d'", 'heure du ', 'heure ']
own: [ici, chez moi, locale, mon heure]
ordinary:
  [ici, chez moi, locale, et, est, cet, cest, française, belge, anglaise, japonaise, chinoise, pacifique]
zones:
  - { zone: UTC, names: [temps universel, universelle] }
  - { zone: Europe/Paris, names: [française, europe centrale] }
  - { zone: Europe/Brussels, names: [belge] }
  - { zone: Europe/London, names: [anglaise] }
  - { zone: Asia/Tokyo, names: [japonaise] }
  - { zone: Asia/Shanghai, names: [chinoise] }
  - { zone: America/Toronto, names: [québécoise, l’est, côte est], exact: { HNE: -5, HAE: -4 } }
  - { zone: America/Los_Angeles, names: [pacifique, côte ouest], exact: { HNP: -8, HAP: -7 } }
