# Model-written.
before: ['ora di ', "l'ora di ", 'orario di ', 'fuso orario di ', 'ora ', "l'ora ", 'orario ']
after: [' ora locale']
own: [qui, da me, da noi, locale]
ordinary: [qui, da me, da noi, locale, italiana, italiano, italiane, inglese, giapponese, cinese, est]
zones:
  - { zone: UTC, names: [tempo universale, tempo coordinato universale] }
  - { zone: Europe/Rome, names: [italiana, italiano, italiane, europa centrale] }
  - { zone: Europe/London, names: [inglese] }
  - { zone: Asia/Tokyo, names: [giapponese] }
  - { zone: Asia/Shanghai, names: [cinese] }
  - { zone: America/New_York, names: [costa est] }
  - { zone: America/Los_Angeles, names: [costa ovest] }
