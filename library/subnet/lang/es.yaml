# Model-written.
sentences:
  - '[<what_is>|calcular] [el|la] <topic> [de|para] ({network}|{mask})'
  - '({network}|{mask}) [en|a] <topic>'
  - cuántos hosts (tiene|hay en) [una] [red|subred] ({mask}|{network})
rules:
  topic: subred|máscara [de (red|subred)]|rango [de ip[s]]|dirección de (red|broadcast|difusión)|calculadora (ip|de subredes)
texts:
  name: Subred
  network_of: La red de {cidr}
  prefix_of: El prefijo de la máscara {mask}
  mask_of: La máscara de una red IPv4 /{prefix}
  netmask: Máscara de red
  hosts: Hosts
  usable: Hosts utilizables
  broadcast: Difusión
  wildcard: Máscara comodín
  last: Última dirección
  addresses: Direcciones
  networks: Redes /64
examples: [máscara de subred de 192.168.1.0/26]
never: [máscara de pestañas, subred 24/7]
