# Model-written.
sentences:
  - how (to|(do|would|should) (you|u|i|we)) pronounce <term> [correctly|properly] [in english]
  - how (to|do (you|u|i)) say the word {word}
  - how is <term> pronounced [in english]
  - '[<what_is>] [the] [correct|right|proper] <pronunciation> (of|for) <term>'
  - pronounce <term>
  - '{word} (<pronunciation>|pronounce|pronounced)'
  # These name a language or a kind of help. With no word, they get nothing.
  - (<pronunciation> (of|for)|pronounce|how to pronounce) <subject>
  - <subject> (<pronunciation>|pronounce|pronounced)

rules:
  term: '[the word] {word}'
  pronunciation: pronunciation|pronounciation
  subject: >-
    english|american|british|australian|french|spanish|german|italian|portuguese|latin|greek|russian|polish|dutch|irish|
    welsh|gaelic|swedish|danish|norwegian|finnish|turkish|hebrew|arabic|hindi|chinese|mandarin|cantonese|japanese|korean|
    vietnamese|thai|hawaiian|word[s]|name[s]|letter[s]|vowel[s]|alphabet|audio|online|free|correct|proper|received|
    medical|bible|biblical|dictionary|google|phonetic|improve|practice|teaching|define|this|that|how

texts:
  name: Pronunciation
  accent: American English
  phonetic: Phonetic
  also: Also
  several: It is said in more than one way, by different people or in different senses.

examples:
  how do you pronounce the word choir: { word: choir }
  how is yacht pronounced: { word: yacht }
never: [spanish pronunciation, pronunciation guide, how to pronounce names, i now pronounce you]
