# What every English sentence shares. Model-written.

# Any number of these may come before a sentence.
before:
  - (hi|hey|hello|ok|okay|so|well|um|oh|excuse me|good (morning|afternoon|evening)) [there]
  - (please|pls|plz|kindly|just|quickly|quick question|go ahead and)
  - (can|could|would|will|might) (you|u) [be able to|possibly]
  - are you able to
  - (would|do) you mind [(telling|showing|giving) me]
  - (can|could|may) i (have|get|know|see|ask)
  - (i|we) [really|just] (want|need|would like|would love|wanna) [you to|to [know|see|find out|hear]]
  - (i|we) (wanna|gotta|must|have to) (know|see|find out)
  - (i'll|we'll|i will) need [you to|to know]
  - (i'd|we'd) (like|love) [you to|to [know|see|find out|hear]]
  - (i|we) (gotta|must|have to|wish to)
  - i (wonder|was wondering|am wondering)
  - (tell|show|give|get|read|find) (me|us)
  - (let me know|let's|look up|find out|work out|figure out|help me [to|with])
  - do you [happen to] know

# And any number of these after it.
after:
  - (please|pls|plz|thanks|thank you|thx)
  - for (me|us)
  - (real quick|if you can|if you will|if you would|will you|would you|can you|could you)

# Pieces that any plugin's sentences can use.
rules:
  what_is: what (is|are)|what's|what're
  a: a|an
  now: '[right] now|currently|at the moment|at present'

# After one of these, a word with an ordinary meaning too is taken as a place, a month or a currency.
pointers: in at for on to from into of near until till since between

# A word that the dictionary has is no slip for a sentence's word, unless it is one of these.
slips: wether
# Nor are these, which it lacks.
not_slips: whether

words:
  # By these, `md5 collision in python` is talk about a tool, and not a text to give it.
  talk: >-
    vs versus online free generator generators generate calculator checker tool tools converter convert conversion
    encoder decoder app website download api library package module function method command commandline cli terminal
    script formula shortcut extension plugin python python3 java javascript js typescript node nodejs node.js php c#
    c++ .net golang rust ruby perl swift kotlin dart flutter react angular bash shell powershell linux ubuntu unix
    windows mac macos android ios iphone sql mysql postgres postgresql oracle excel css regex latex vim vscode github
    docker kubernetes npm pypi openssl docs algorithm algorithms implementation example examples tutorial explained
    meaning definition wiki wikipedia rfc spec standard format syntax rules difference between history table chart
    list length size limit maximum error invalid working file files image images pdf png string strings text data
    value code characters chars symbols
  # A text that starts with one of these is the rest of a question.
  openings: how what what's whats why when is does in for with without using and or to from on of
  # A proper name does not start with one of these.
  name_openings: >-
    the a an my your his her our their its i me you he she it we they him them this that these those there here
    of in on at for to from with by about up out behind not no going gonna getting playing winning calling running
    best better most more current next last first former someone somebody anyone everyone
    over under before after between exempt covered known doing fighting
    involved responsible affected eligible required considered singer actor actress rapper deputy
  # Nor does it end in one of these.
  name_endings: >-
    for of in on at to from by with about and the a an retirement drinking voting driving legal minimum weight student inmate
  # Nor does it hold one of these.
  not_in_names: >-
    is are was were does did who what when where why how which my your his her their if or vs versus now today tonight
    currently please pls thanks wiki wikipedia lyrics married dating born average
    in as we define definition against
  # A name does not end in one of these, nor have one before a word such as "of".
  roles: >-
    president minister chancellor governor mayor senator senators representative congressman secretary speaker
    ambassador sheriff leader ceo cfo chairman owner founder boss manager coach captain quarterback host author
    director inventor actor actress voice wife husband spouse partner girlfriend boyfriend father mother dad mom son
    daughter brother sister parents champion winner
  # These are roles before such a word, and may be surnames.
  titles: king queen prince princess emperor pope head chief judge singer god goddess
