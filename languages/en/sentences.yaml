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

# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  whether
  swelling smelling spilling capitol county moaning defile defied
