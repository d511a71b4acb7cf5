# What a search of full text ignores. Model-written.
stop_words: >-
  a al como con cual cuales cuando de del donde el ella en es esta estas este esto estos ha hay la las le lo los me mi mis nos o para por puede puedo que quien se si son su sus te tu un una unas uno unos y yo
