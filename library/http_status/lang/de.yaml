# Model-written.
sentences:
  - '[<ask>] (<status> [-] {code} [fehler]|{code} <status>) [bedeutung]'
  - '[<ask>] (<error> {error}|{error} [-] <error>) [bedeutung]'
  - '[<ask>] [<error>] {named} [bedeutung]'
  - '[<ask>] (weiterleitung {redirect}|{redirect} [-] weiterleitung) [bedeutung]'
rules:
  ask: (was (ist|bedeutet|heißt)|bedeutung) [der|die|ein|eine]
  error: fehler|fehler-code|fehlermeldung
  status: http [[-] (status|status-code|<error>)]|status-code
texts:
  name: HTTP-Status
  classes:
    1: Information
    2: Erfolg
    3: Weiterleitung
    4: Client-Fehler
    5: Server-Fehler
  meanings:
    100: Der Server hat die Header erhalten, der Client darf nun den Inhalt senden.
    101: Die Verbindung wechselt zu dem Protokoll, das der Client verlangt hat, etwa WebSocket.
    102: Der Server arbeitet noch an einer WebDAV-Anfrage.
    103: Vorab gesendete Header, damit der Browser schon laden kann, was die Seite brauchen wird.
    200: Die Anfrage war erfolgreich.
    201: Die Anfrage hat etwas Neues angelegt. Der Location-Header sagt meist, wo.
    202: Die Anfrage wird später bearbeitet und kann noch scheitern.
    203: Die Anfrage war erfolgreich, aber ein Proxy hat den Inhalt unterwegs verändert.
    204: Die Anfrage war erfolgreich, und die Antwort hat keinen Inhalt.
    205: Die Anfrage war erfolgreich, und der Client soll das Formular zurücksetzen.
    206: Die Antwort enthält nur die Bereiche, die der Client angefordert hat.
    207: Die Antwort nennt für mehrere WebDAV-Ressourcen je einen eigenen Status.
    208: Diese WebDAV-Sammlung wurde in derselben Antwort schon aufgeführt.
    226: Die Antwort ist eine Änderung an einer Kopie, die der Client schon hat.
    300: Die Ressource gibt es in mehreren Formen, der Client soll eine wählen.
    301: Die Ressource hat dauerhaft eine neue Adresse. Ein Client darf dabei aus POST ein GET machen.
    302: Die Ressource liegt vorübergehend an einer anderen Adresse. Ein Client darf dabei aus POST ein GET machen.
    303: Das Ergebnis liegt an einer anderen Adresse und wird dort mit GET abgerufen.
    304: Die Kopie im Cache des Clients ist noch gültig, daher wird kein Inhalt gesendet.
    305: Nicht mehr in Gebrauch. Der Client sollte über einen Proxy anfragen.
    307: Die Ressource liegt vorübergehend an einer anderen Adresse. Der Client wiederholt die Anfrage dort mit gleicher Methode und gleichem Inhalt.
    308: Die Ressource hat dauerhaft eine neue Adresse. Der Client wiederholt die Anfrage dort mit gleicher Methode und gleichem Inhalt.
    400: Der Server hat einen Fehler in der Anfrage gefunden, etwa falsche Syntax oder ein zu langes Cookie.
    401: Die Anfrage erfordert eine Anmeldung, und die Zugangsdaten fehlten oder waren falsch.
    402: Für die Zukunft reserviert. Manche Dienste senden ihn bei offener Rechnung oder verbrauchtem Kontingent.
    403: Der Server hat die Anfrage verstanden und lehnt sie ab. Ein neuer Versuch mit denselben Zugangsdaten hilft nicht.
    404: Der Server hat unter dieser Adresse nichts oder gibt es nicht preis. Der Link kann vertippt oder veraltet sein.
    405: Diese Adresse erlaubt die Methode nicht. Der Allow-Header nennt die erlaubten.
    406: Der Server hat die Ressource in keiner Form, die zu den Accept-Headern der Anfrage passt.
    407: Ein Proxy auf dem Weg verlangt zuerst eine Anmeldung.
    408: Der Server hat zu lange auf den Rest der Anfrage gewartet.
    409: Die Anfrage passt nicht zum jetzigen Stand der Ressource, etwa wenn zwei Personen sie zugleich bearbeiten.
    410: Was hier lag, wurde entfernt und kommt voraussichtlich nicht wieder.
    411: Der Server verlangt für diese Anfrage einen Content-Length-Header.
    412: Eine Bedingung der Anfrage, etwa If-Match, war nicht erfüllt.
    413: Der Inhalt der Anfrage ist umfangreicher, als der Server annimmt.
    414: Die Adresse ist länger, als der Server liest.
    415: Der Server nimmt keinen Inhalt in diesem Format oder dieser Kodierung an.
    416: Der angeforderte Bereich liegt nicht innerhalb der Ressource.
    417: Der Server kann nicht erfüllen, was der Expect-Header verlangt.
    418: 'Ein Aprilscherz: Eine Teekanne weigert sich, Kaffee zu kochen. HTTP hält die Nummer frei.'
    421: Die Anfrage hat einen Server erreicht, der für diesen Host nicht zuständig ist.
    422: Der Inhalt ist formal korrekt, aber nicht zu verarbeiten, etwa weil ein Feld ungültig ist.
    423: Die WebDAV-Ressource ist gesperrt.
    424: Die Anfrage hing von einer anderen Aktion ab, die gescheitert ist.
    425: Der Server bearbeitet keine Anfrage vor dem Ende des TLS-Handshakes, da sie eine Wiederholung sein könnte.
    426: Der Client muss zum Protokoll im Upgrade-Header wechseln.
    428: Der Server verlangt eine Bedingung wie If-Match, damit keine fremden Änderungen überschrieben werden.
    429: Der Client hat zu viele Anfragen gesendet. Ein Retry-After-Header kann sagen, wie lange zu warten ist.
    431: Die Header sind länger, als der Server annimmt. Meist liegt es an Cookies.
    451: Die Ressource wird aus rechtlichen Gründen zurückgehalten.
    500: Auf dem Server ist etwas schiefgegangen, mehr sagt er nicht. Die Ursache sollte in seinen Logs stehen.
    501: Dem Server fehlt, was die Anfrage braucht, etwa ihre Methode.
    502: Ein Proxy oder Gateway hat vom Server dahinter keine brauchbare Antwort erhalten. Oft hilft ein neuer Versuch.
    503: Der Server ist überlastet oder wird gewartet. Ein Retry-After-Header kann sagen, wie lange.
    504: Ein Proxy oder Gateway hat zu lange auf den Server dahinter gewartet.
    505: Der Server unterstützt die HTTP-Version der Anfrage nicht.
    506: Die Inhaltsaushandlung des Servers ist falsch eingerichtet und führt zu einer weiteren Aushandlung.
    507: Der Server hat nicht genug Speicherplatz für die Anfrage.
    508: Der Server hat eine WebDAV-Anfrage abgebrochen, die im Kreis führte.
    510: Nicht mehr in Gebrauch. Der Anfrage fehlte eine Erweiterung, die der Server brauchte.
    511: Das Netzwerk verlangt zuerst eine Anmeldung, wie im Hotel-WLAN.
examples:
  fehler 404: { error: '404' }
  was bedeutet http status 429: { code: '429' }
never: [peugeot 404, fehler 424, drucker fehler 500]
