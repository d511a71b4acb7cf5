# Model-written.
sentences:
  - say: ['o que (é|faz|significa) [o] chmod {mode}', 'chmod {mode} (significado|o que (é|faz|significa))']
    sure: true
  - say: '[o que (é|significa) [a]] (permissão|permissões) {mode} [no] (linux|unix)'
    sure: true
  - '{symbols} em (octal|número[s])'
texts:
  name: Permissões
  as_number: '{symbols} como número para o chmod'
  who: { owner: Dono, group: Grupo, others: Outros }
  right: { read: leitura, write: escrita, execute: execução, none: sem acesso }
  special:
    label: Especial
    owner: 'Setuid: executa como o dono'
    group: 'Setgid: executa como o grupo, ou passa o grupo aos novos arquivos'
    others: 'Sticky: só os donos podem apagar ou renomear os arquivos'
examples:
  o que faz chmod 640: { mode: '640' }
  permissão 755 no linux: { mode: '755' }
never: [chmod 777 não funciona, permissão 403]
