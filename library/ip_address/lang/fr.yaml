# Model-written.
sentences:
  - '[<what_is>|[comment] (connaître|trouver|voir|afficher)] (mon|son) [adresse] (ip|{version}) [publique|actuelle]'
  - (adresse ip [publique]|ip publique|monip)
texts:
  name: Adresse IP
  subtitle: Votre adresse {version}, telle que ce serveur la voit
  note:
    loopback: 'C’est une adresse de bouclage, pas votre adresse publique : la requête vient de la machine du serveur, ou d’un proxy qui s’y trouve.'
    private: 'C’est une adresse privée, pas votre adresse publique : vous êtes sur le même réseau que ce serveur, ou derrière son proxy.'
    shared: C’est une adresse partagée au sein du réseau d’un fournisseur ou d’un VPN, pas votre adresse publique.
    reserved: C’est une adresse réservée, pas une adresse publique.
examples: [mon ip, quelle est mon adresse ip]
never: [cacher mon ip, c'est quoi une adresse ip]
