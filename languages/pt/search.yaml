# What a search of full text ignores. Model-written.
stop_words: >-
  a ao aos as com como da das de do dos e ela ele em essa esse esta este eu foi há isso me meu minha na nas no nos o onde os ou para pela pelo pode por posso qual quais quando que quem são se seu sua um uma você
