# Model-written.
sentences:
  - '[<what_is>] [<the>] <topic> [von|für] ({network}|{mask}) [berechnen]'
  - ({network}|{mask}) [in|als] <topic> [berechnen]
  - wie-viele (hosts|adressen|ip-adressen|ips) (hat|in) [ein|einem] ({mask}|{network}) [netz|subnetz]
rules:
  topic: subnetz|subnetz-maske|netz-maske|netz|netzwerk|netz-adresse|broadcast-adresse|ip-bereich|präfix|subnetz-rechner
texts:
  name: Subnetz
  network_of: Das Netz von {cidr}
  prefix_of: Das Präfix der Maske {mask}
  mask_of: Die Maske eines IPv4-Netzes /{prefix}
  netmask: Netzmaske
  hosts: Hosts
  usable: Nutzbare Hosts
  broadcast: Broadcast
  wildcard: Wildcard
  last: Letzte Adresse
  addresses: Adressen
  networks: /64-Netze
examples:
  subnetzmaske /26: { mask: /26 }
  netzadresse von 10.1.2.3/20: { network: 10.1.2.3/20 }
never: [netz 24/7, subnetzmaske herausfinden]
