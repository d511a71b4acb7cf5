after: [' ortszeit', 'er zeit', ' zeit']
own: [mein, meine, hier, ortszeit]
ordinary: [mein, meine, hier, ist, deutsch, deutsche, mitteleuropäisch, mitteleuropäische]
zones:
  - { zone: UTC, names: [weltzeit] }
  - zone: Europe/Berlin
    names: [deutsch, deutsche, mitteleuropäisch, mitteleuropäische]
    exact: { MEZ: 1, MESZ: 2 }
  - { zone: Europe/Athens, exact: { OEZ: 2, OESZ: 3 } }
  - { zone: America/New_York, names: [ostküste, us-ostküste] }
  - { zone: America/Los_Angeles, names: [westküste, us-westküste] }
