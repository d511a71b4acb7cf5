# What every Italian sentence shares. Model-written.
# An apostrophe is passed over, so an elided word is written without it: `dell` takes `dell'oro`.

before:
  - (ciao|salve|ehi|hey|ok|okay|allora|scusa|scusi|senti|buongiorno|buonasera|per (favore|piacere|cortesia))
  - '[mi] (puoi|potresti|può|potrebbe|sai|sapresti) [dire|dirmi|dare|darmi|mostrare|mostrarmi]'
  - (dimmi|dammi|mostrami|indicami|fammi vedere|mi (dici|dai|dica|mostri|serve))
  - (vorrei|voglio|devo|ho bisogno di) [sapere|conoscere|vedere]

after:
  - (per (favore|piacere|cortesia)|grazie [mille])

rules:
  what_is: (qual|quale|cos|[che] cosa|che cos) è|(quali|cosa) sono|qualè|cosè
  a: un|uno|una
  the: il|lo|la|l|i|gli|le
  of: di|d|del|dello|della|dell|dei|degli|delle
  at: a|ad|in|al|allo|alla|all|ai|alle|nel|nello|nella|nell|nei|negli|nelle
  from: da|dal|dallo|dalla|dall|dai|dagli|dalle
  now: adesso|in questo momento|attualmente|attuale

pointers: a ad in al alla all alle nel nella nell negli nei nelle per da dal di del della dell tra fra

# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  calendari calendaria temperatore cronometra cronometri conversioni differenze generatori generatrice convertitori
  previsioni precisione precisioni permesso elemento tramonti

words:
  # By these, `md5 decriptare` is talk about a tool, and not a text to give it.
  talk: >-
    gratis gratuito generatore generare creare calcolo calcolare calcolatore convertitore convertire conversione
    programma funzione comando scorciatoia tastiera guida esempio esempi spiegazione significato definizione differenza
    tabella elenco lunghezza errore immagine immagini foto testo stringa caratteri lettere italiano scaricare algoritmo
    funziona serve
  # A text that starts with one of these is the rest of a question.
  openings: come cosa cos'è cos’è che perché quando quale per con senza e o di da su a
  # By these, words describe someone and are no proper name.
  name_openings: >-
    il un una uno mio mia tuo tua suo sua nostro questo questa lui lei io e o in per con lo la l i gli le
  name_endings: di del della il la e in
  not_in_names: >-
    che chi quando quale dove migliore pensionamento pensione cantante attore attrice azienda nel nella più
  roles: >-
    presidente ministro sindaco proprietario fondatore inventore allenatore moglie marito fidanzata fidanzato
    padre madre figlio figlia vincitore
