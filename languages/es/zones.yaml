# Model-written. ../en/zones.yaml shows the keys.
before: ['hora de ', 'horario de ', 'hora del ', 'horario del ', 'hora ', 'horario ', 'la ', 'el ']
after: [' hora local']
own: [mi hora, mi zona, mi país, aquí, local]
ordinary: [mi hora, mi zona, mi país, aquí, local, este, pacífico, peninsular, universal]
zones:
  - { zone: UTC, names: [universal, tiempo universal] }
  - { zone: Europe/Madrid, names: [peninsular, española, españa peninsular] }
  - { zone: Europe/Paris, names: [europa central, central europea] }
  - { zone: America/Mexico_City, names: [centro de méxico, méxico centro] }
  - { zone: America/New_York, names: [este, costa este] }
  - { zone: America/Los_Angeles, names: [pacífico, costa oeste] }
