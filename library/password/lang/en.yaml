# "password" and "new password" are mostly about an account, so each sentence needs a word that asks for one to be made.
sentences:
  - (generate|create|make|suggest) [me] [<a>] ([<good>|new]; [<sized>]; [{symbols}]) <password> <details>
  - '[<a>] [new] (<good>; [<sized>]; [{symbols}]) <password> <details>'
  - '[<a>] <sized> [{symbols}] <password> [{symbols}]'
  - '[online] ([<good>]; [<sized>]; [{symbols}]) (<password> (gen|generator|maker)|pwgen) <details> [online]'
  - <password> [of|with] <sized> [{symbols}]

rules:
  password: password[s]|pw
  good: (random|strong|secure) [random|strong|secure]
  sized: '{size} (character[s]|char[s]|letter[s]) [long]'
  details: ([[of|with] [length] (<sized>|{size})]; [{symbols}])

lists:
  symbols:
    with: with (symbols|special characters)
    without: (without|no|with no) (symbols|special characters)|alphanumeric

texts:
  name: Password
  subtitle: A password made by a script in your browser, and sent nowhere
  length: Length
  digits: Digits
  symbols: Symbols
  again: Make another

examples:
  give me a strong 16 character password without symbols: { size: 16, symbols: without }
never: [new password, password manager]
