# What a search of full text ignores. These are in stored indexes, so a change needs a new version of the index.
stop_words: >-
  a about am an and any are as at be been being but by can could did do does for from had has have he her here hers him his how i if im in into is it its ive me might mine must my of on or our ours shall she should so some than that the their theirs them then there these they this those to us was we were what when where which who whom whose why will with would you your youre yours
