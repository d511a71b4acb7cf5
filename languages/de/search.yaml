# What a search of full text ignores. Model-written.
stop_words: >-
  aber als am an auch auf aus bei bin bis da das dass dem den der des die dies diese dieser dieses du ein eine einem einen einer eines er es für habe haben hat ich ihr ihre im in ist kann können man mein meine meinen meiner mich mir mit muss nach oder sich sie sind so soll und uns unser vom von wann war warum was welche welcher welches wenn wer werden wie wir wird wo zu zum zur
