before: ['der ', 'den ']
after: [' ortszeit', 'er zeit', ' zeit']
own: [mein, meine, meiner, hier, ortszeit]
ordinary: [mein, meine, meiner, hier, ist, deutsch, deutsche, deutscher, mitteleuropäisch, mitteleuropäische]
zones:
  - { zone: UTC, names: [weltzeit] }
  - zone: Europe/Berlin
    names: [deutsch, deutsche, deutscher, mitteleuropäisch, mitteleuropäische]
    exact: { MEZ: 1, MESZ: 2 }
  - { zone: Europe/Athens, exact: { OEZ: 2, OESZ: 3 } }
  - { zone: America/New_York, names: [ostküste, us-ostküste] }
  - { zone: America/Los_Angeles, names: [westküste, us-westküste] }
