# Model-written. ../en/zones.yaml has the same keys.
before:
  [
    'o horário de ',
    'horário de ',
    'horário do ',
    'horário da ',
    'horário dos ',
    'hora de ',
    'hora do ',
    'hora da ',
    'o ',
    'a ',
    'os ',
  ]
after: []
own: [aqui, meu horário, o meu horário, minha hora, hora local, horário local]
ordinary: [aqui, meu horário, o meu horário, minha hora, hora local, horário local, pt, pacífico]
zones:
  - { zone: UTC, names: [tempo universal] }
  - { zone: America/Sao_Paulo, names: [horário brasileiro] }
  - { zone: Europe/Lisbon, names: [portugal continental] }
  - { zone: Europe/Paris, names: [europa central] }
  - { zone: America/New_York, names: [costa leste] }
  - { zone: America/Los_Angeles, names: [costa oeste, pacífico] }
