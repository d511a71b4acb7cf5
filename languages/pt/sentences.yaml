# Model-written. ../en/sentences.yaml has the same keys.
before:
  - (oi|olá|ei|opa|ok|então|bom dia|boa (tarde|noite)|por favor|por gentileza|pfv)
  - '[você|vc] (pode|poderia|podes|consegue) [me] [dizer|falar|mostrar|informar|dar]'
  - me (diz|diga|fala|fale|mostra|mostre|dá|dê|informe)
  - (diz|diga|mostra|mostre|dá) [-] me
  - '[eu] (quero|queria|preciso [de]|gostaria de) [saber|ver]'
  - (você|vc) sabe|sabes
after:
  - (por favor|pfv|pf|se faz favor|obrigado|obrigada|valeu|(para|pra) mim)
rules:
  what_is: (qual|quais) [é|são|seria]
  how_much: quanto (é|são|dá|vale|valem|fica)
  a: um|uma
  the: o|a|os|as
  of: de|do|da|dos|das
  in: em|no|na|nos|nas
  now: agora|neste momento|nesse momento|no momento|atualmente
# "de" is left out, as it joins any two nouns: "mapa da mina", "horário de pico".
pointers: em no na nos nas para pra até desde entre
# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  calculador calculado calculada convertes conversas conversar conversa cronometra cronometrar bandeirão bandeirada
  contagens horóscopo densidades temperados financiamentos elementar
words:
  # By these, `md5 como funciona` is talk about a tool, and not a text to give it.
  talk: >-
    grátis gratuito gerador gerar calculadora calcular conversor converter decodificador codificador ferramenta programa
    aplicativo função comando fórmula atalho exemplo exemplos significado significa funciona serve diferença tabela lista
    tamanho limite erro arquivo arquivos ficheiro imagem imagens foto texto caracteres acentos baixar algoritmo teclado
    celular telemóvel português descriptografar criptografia quebrar seguro
  # A text that starts with one of these is the rest of a question.
  openings: como qual quando porque por que para pra com sem em no na ou de do da é
  # By these, words describe someone and are no proper name.
  name_openings: >-
    o um uma meu minha seu sua nosso este esta esse essa ele ela eu você e ou em para com a os as
  name_endings: de do da o a e em
  not_in_names: >-
    uma que quem quando qual onde melhor primeiro primeira aposentadoria cantor cantora atriz banda empresa em
    mais
  roles: >-
    presidente ministro ministra prefeito governador dono fundador inventor técnico esposa marido namorada
    namorado pai mãe filha vencedor
