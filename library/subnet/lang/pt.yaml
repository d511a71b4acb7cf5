# Model-written.
sentences:
  - '[<what_is>|calcular] [<the>] (<topic>) [<of>|para] ({network}|{mask})'
  - quantos (hosts|ips|endereços) [tem|há] [em] [<a>] [rede|sub-rede] ({mask}|{network})
rules:
  topic: máscara [de (rede|sub-rede)]|sub-rede|rede|endereço de (rede|broadcast)|faixa de ip[s]
texts:
  name: Sub-rede
  network_of: A rede de {cidr}
  prefix_of: O prefixo da máscara {mask}
  mask_of: A máscara de um /{prefix} em IPv4
  netmask: Máscara
  hosts: Hosts
  usable: Hosts utilizáveis
  broadcast: Broadcast
  wildcard: Máscara inversa
  last: Último endereço
  addresses: Endereços
  networks: Redes /64
examples: [máscara de rede /26, sub-rede 192.168.1.0/24]
never: [rede 24/7, máscara n95]
