# What a search of full text ignores. Model-written.
stop_words: >-
  a ai al alla c che chi come con cosa da dal dalla degli dei del dell della delle di dove e gli ha ho i il in io l la le lo mi mia mio nel nell nella o per perché posso può quale quali quando questa questo se si sono su sul un una uno
