# What a search of full text ignores. Model-written.
stop_words: >-
  à ai au aux avec c ce ces cet cette comment d dans de des dois du elle en est et il ils j je l la le les leur m ma me mes mon n ne nos notre nous on ou où par peut peux pour pourquoi puis qu quand que quel quelle quelles quels qui s sa se ses si son sont sur t tu un une vos votre vous y
