# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  name: Palavra-passe
  subtitle: Uma palavra-passe criada por um script no seu navegador, e não enviada para lado nenhum
