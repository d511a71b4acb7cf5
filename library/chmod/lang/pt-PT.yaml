# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  special:
    group: 'Setgid: executa como o grupo, ou passa o grupo aos novos ficheiros'
    others: 'Sticky: só os donos podem apagar ou renomear os ficheiros'
