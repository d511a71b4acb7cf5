# Model-written.
sentences:
  - '[<what_is>|calcolo|calcola] [<the>] <topic> [di|per] ({network}|{mask})'
  - ({network}|{mask}) <topic>
  - quanti (host|indirizzi [ip]|ip) (ha|ci sono in|in) [una] [rete|sottorete] ({mask}|{network})
rules:
  topic: sottorete|rete|maschera [di (rete|sottorete)]|indirizzo di (rete|broadcast)
texts:
  name: Sottorete
  network_of: La rete di {cidr}
  prefix_of: Il prefisso della maschera {mask}
  mask_of: La maschera di una /{prefix} IPv4
  netmask: Maschera
  hosts: Host
  usable: Host utilizzabili
  broadcast: Broadcast
  wildcard: Wildcard
  last: Ultimo indirizzo
  addresses: Indirizzi
  networks: Reti /64
examples: [sottorete 192.168.1.0/26, quanti host ha una /27]
never: [rete 4, maschera viso]
