# Model-written.
sentences:
  - '[<what_is>|calcul] [<the>] <topic> [de|du|pour] ({network}|{mask})'
  - ({network}|{mask}) <topic>
  - (combien|nombre) (d'|de) (hôtes|adresses [ip]|machines) [dans|pour] [un] ({mask}|{network})
rules:
  topic: masque [de] [sous-réseau]|sous-réseau|plage [ip|d'adresses]|adresse [de] (réseau|diffusion|broadcast)
texts:
  name: Sous-réseau
  network_of: Le réseau de {cidr}
  prefix_of: Le préfixe du masque {mask}
  mask_of: Le masque d’un /{prefix} en IPv4
  netmask: Masque
  hosts: Hôtes
  usable: Hôtes utilisables
  broadcast: Diffusion
  wildcard: Masque inverse
  last: Dernière adresse
  addresses: Adresses
  networks: Réseaux /64
examples: [masque de sous-réseau /26]
never: [masque ffp2, plage 24/7]
