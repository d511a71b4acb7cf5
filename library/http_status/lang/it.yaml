# Model-written.
sentences:
  - '[<ask>] (<status> {code}|http {code}) [<mean>]'
  - '[<ask>] [codice [di]] errore ({error}|{named}) [<mean>]'
  - '[<ask>] reindirizzamento {redirect} [<mean>]'
rules:
  ask: (cos'è|[che] cosa (è|significa|vuol dire)|significato [<of>]) [<the>]
  mean: significato|cosa (significa|vuol dire)|cos'è
  status: (errore|codice|stato|codice [di] (stato|errore|risposta)) http|codice di stato
texts:
  name: Stato HTTP
  classes:
    1: Informazione
    2: Successo
    3: Reindirizzamento
    4: Errore del client
    5: Errore del server
  meanings:
    100: Il server ha ricevuto le intestazioni, e il client può inviare il corpo.
    101: La connessione passa al protocollo chiesto dal client, ad esempio WebSocket.
    102: Il server sta ancora elaborando una richiesta WebDAV.
    103: Intestazioni inviate prima della risposta, perché il browser inizi a caricare ciò che servirà alla pagina.
    200: La richiesta è riuscita.
    201: La richiesta ha creato qualcosa di nuovo. Di solito l’intestazione Location dice dove.
    202: La richiesta sarà elaborata più tardi, e può ancora fallire.
    203: La richiesta è riuscita, ma un proxy ha modificato il contenuto.
    204: La richiesta è riuscita, e non c’è un corpo da restituire.
    205: La richiesta è riuscita, e il client deve svuotare il modulo che l’ha inviata.
    206: Il corpo contiene solo le parti chieste dal client.
    207: Il corpo dà uno stato distinto per ciascuna di più risorse WebDAV.
    208: Questa raccolta WebDAV è già elencata nella stessa risposta.
    226: Il corpo è una modifica da applicare a una copia che il client ha già.
    300: La risorsa esiste in più forme, e il client deve sceglierne una.
    301: La risorsa ha un nuovo indirizzo definitivo. Nel seguirlo, il client può cambiare un POST in GET.
    302: La risorsa è per ora a un altro indirizzo. Nel seguirlo, il client può cambiare un POST in GET.
    303: Il risultato è a un altro indirizzo, da richiedere con GET.
    304: La copia nella cache del client è ancora valida, quindi il corpo non viene inviato.
    305: Non più usato. Diceva al client di passare per un proxy.
    307: La risorsa è per ora a un altro indirizzo. Il client vi ripete la richiesta con lo stesso metodo e corpo.
    308: La risorsa ha un nuovo indirizzo definitivo. Il client vi ripete la richiesta con lo stesso metodo e corpo.
    400: Il server ha trovato un errore nella richiesta, come una sintassi sbagliata o un cookie troppo grande.
    401: Serve l’accesso, e le credenziali mancano o sono sbagliate.
    402: Riservato a usi futuri. Alcuni servizi lo inviano per un pagamento mancante o una quota esaurita.
    403: Il server ha capito la richiesta e la rifiuta. Riprovare con le stesse credenziali non serve.
    404: Il server non ha nulla a questo indirizzo, o non vuole dirlo. Il link può essere sbagliato o vecchio.
    405: Questo indirizzo non accetta quel metodo. L’intestazione Allow elenca quelli ammessi.
    406: Il server non ha una forma della risorsa adatta alle intestazioni Accept della richiesta.
    407: Un proxy lungo il percorso richiede prima l’accesso.
    408: Il server ha smesso di aspettare il resto della richiesta.
    409: La richiesta è in conflitto con lo stato della risorsa, come quando due persone la modificano insieme.
    410: Ciò che era qui è stato rimosso, e non dovrebbe tornare.
    411: Il server vuole un’intestazione Content-Length in questa richiesta.
    412: Una condizione della richiesta, come If-Match, non è soddisfatta.
    413: Il corpo della richiesta è più grande di quanto il server accetti.
    414: L’indirizzo è più lungo di quanto il server accetti.
    415: Il server non accetta un corpo in questo formato o con questa codifica.
    416: La parte chiesta dal client è fuori dai limiti della risorsa.
    417: Il server non può fare ciò che chiede l’intestazione Expect.
    418: 'Un pesce d’aprile: una teiera si rifiuta di fare il caffè. HTTP lascia il numero inutilizzato.'
    421: La richiesta è arrivata a un server che non risponde per quell’host.
    422: Il corpo è ben formato, ma il server non può elaborarlo, come quando un campo non è valido.
    423: La risorsa WebDAV è bloccata.
    424: La richiesta dipendeva da un’altra azione, che è fallita.
    425: Il server non elabora una richiesta inviata prima della fine dell’handshake TLS, perché potrebbe essere un replay.
    426: Il client deve passare al protocollo indicato nell’intestazione Upgrade.
    428: Il server vuole una condizione come If-Match, per non sovrascrivere le modifiche altrui.
    429: Il client ha inviato troppe richieste. L’intestazione Retry-After può dire quanto aspettare.
    431: Le intestazioni sono più grandi di quanto il server accetti. Di solito la causa sono i cookie.
    451: La risorsa non è disponibile per motivi legali.
    500: Qualcosa è andato storto sul server, che non dice altro. La causa dovrebbe essere nei suoi log.
    501: Il server non supporta ciò che serve alla richiesta, ad esempio il suo metodo.
    502: 'Un proxy o gateway non ha avuto una risposta valida dal server a monte. Spesso passa da sé: riprova tra poco.'
    503: Il server è sovraccarico o in manutenzione. L’intestazione Retry-After può dire quando riprovare.
    504: Un proxy o gateway ha smesso di aspettare il server a monte.
    505: Il server non supporta la versione di HTTP della richiesta.
    506: La negoziazione dei contenuti del server è configurata male, e porta a un’altra negoziazione.
    507: Il server non ha spazio per salvare ciò che serve alla richiesta.
    508: Il server ha interrotto una richiesta WebDAV finita in un ciclo.
    510: Non più usato. Alla richiesta mancava un’estensione necessaria al server.
    511: La rete richiede prima l’accesso, come il Wi-Fi di un albergo.
examples: [errore 404, cosa significa errore 502, codice http 301]
never: [fiat 500, errore 43]
