# Model-written.
sentences:
  - "[<ask>] ((code|statut|erreur|code (d'erreur|de statut|erreur|retour)) http {code}|(code de statut|statut) {code}) [signification]"
  - "[<ask>] [code [d']] erreur ({error}|{named}) [http] [signification]"
  - '[<ask>] redirection {redirect}'
rules:
  ask: (<what_is>|que (signifie|veut dire)|signification [<of>]) [<the>|<a>]
texts:
  name: Statut HTTP
  classes: { 1: Information, 2: Succès, 3: Redirection, 4: Erreur du client, 5: Erreur du serveur }
  meanings:
    100: Le serveur a reçu les en-têtes, et le client peut envoyer le corps.
    101: La connexion passe au protocole demandé par le client, par exemple WebSocket.
    102: Le serveur traite encore une requête WebDAV.
    103: Des en-têtes envoyés en avance, pour que le navigateur commence à charger ce dont la page aura besoin.
    200: La requête a réussi.
    201: La requête a créé une ressource. L’en-tête Location en donne généralement l’adresse.
    202: La requête sera traitée plus tard, et peut encore échouer.
    203: La requête a réussi, mais un proxy a modifié le contenu en chemin.
    204: La requête a réussi, et il n’y a pas de corps à renvoyer.
    205: La requête a réussi, et le client doit vider le formulaire qui l’a envoyée.
    206: Le corps ne contient que les plages demandées.
    207: Le corps donne un statut pour chacune de plusieurs ressources WebDAV.
    208: Cette collection WebDAV figure déjà plus haut dans la réponse.
    226: Le corps est une modification à appliquer à la copie que le client possède.
    300: La ressource existe sous plusieurs formes, et le client doit en choisir une.
    301: La ressource a changé d’adresse pour de bon. Le client peut transformer un POST en GET.
    302: La ressource est provisoirement à une autre adresse. Le client peut transformer un POST en GET.
    303: Le résultat est à une autre adresse, à demander avec GET.
    304: La copie en cache est toujours valable, donc aucun corps n’est envoyé.
    305: N’est plus utilisé. Il demandait au client de passer par un proxy.
    307: La ressource est provisoirement à une autre adresse. Le client y répète la requête, avec la même méthode et le même corps.
    308: La ressource a changé d’adresse pour de bon. Le client y répète la requête, avec la même méthode et le même corps.
    400: Le serveur a trouvé un défaut dans la requête, comme une syntaxe incorrecte ou un cookie trop gros.
    401: Il faut s’identifier, et les identifiants sont absents ou incorrects.
    402: Réservé à un usage futur. Certains services l’envoient pour une facture impayée ou un quota épuisé.
    403: Le serveur a compris la requête et la refuse. Réessayer avec les mêmes identifiants ne servira à rien.
    404: Le serveur n’a rien à cette adresse, ou ne veut pas le dire. Le lien est peut-être erroné ou périmé.
    405: Cette adresse n’accepte pas cette méthode. L’en-tête Allow liste celles qu’elle accepte.
    406: Aucune forme de la ressource ne correspond aux en-têtes Accept de la requête.
    407: Un proxy demande de s’identifier d’abord.
    408: Le serveur a cessé d’attendre la fin de la requête.
    409: La requête est en conflit avec l’état de la ressource, par exemple si deux personnes la modifient à la fois.
    410: La ressource a été supprimée, et ne devrait pas revenir.
    411: Le serveur exige un en-tête Content-Length.
    412: Une condition de la requête, comme If-Match, n’est pas remplie.
    413: Le corps de la requête est trop gros pour le serveur.
    414: L’adresse est trop longue pour le serveur.
    415: Le serveur n’accepte pas de corps dans ce format ou cet encodage.
    416: La plage demandée se trouve hors de la ressource.
    417: Le serveur ne peut pas satisfaire l’en-tête Expect.
    418: 'Un poisson d’avril : une théière refuse de faire du café. HTTP laisse ce numéro inutilisé.'
    421: La requête est arrivée à un serveur qui ne répond pas pour cet hôte.
    422: Le corps est bien formé, mais le serveur ne peut pas le traiter, par exemple si un champ est invalide.
    423: La ressource WebDAV est verrouillée.
    424: La requête dépendait d’une autre action, qui a échoué.
    425: Le serveur refuse une requête envoyée avant la fin de la négociation TLS, car elle pourrait être rejouée.
    426: Le client doit passer au protocole indiqué dans l’en-tête Upgrade.
    428: Le serveur exige une condition comme If-Match, pour n’écraser les modifications de personne.
    429: Le client a envoyé trop de requêtes. L’en-tête Retry-After peut dire combien de temps attendre.
    431: Les en-têtes sont trop gros pour le serveur. Les cookies en sont la cause habituelle.
    451: La ressource est bloquée pour une raison juridique.
    500: Un problème est survenu sur le serveur, qui n’en dit pas plus. La cause devrait figurer dans ses journaux.
    501: Le serveur ne prend pas en charge ce que la requête demande, par exemple sa méthode.
    502: 'Un proxy ou une passerelle n’a pas reçu de réponse valable du serveur. C’est souvent passager : réessayez bientôt.'
    503: Le serveur est surchargé ou en maintenance. L’en-tête Retry-After peut dire quand revenir.
    504: Un proxy ou une passerelle a cessé d’attendre le serveur.
    505: Le serveur ne gère pas la version de HTTP de la requête.
    506: La négociation de contenu du serveur est mal configurée, et tourne en rond.
    507: Le serveur n’a plus la place de stocker ce que la requête demande.
    508: Le serveur a arrêté une requête WebDAV qui tournait en boucle.
    510: N’est plus utilisé. Il manquait à la requête une extension exigée par le serveur.
    511: Le réseau demande de s’identifier d’abord, comme le Wi-Fi d’un hôtel.
examples: [erreur 404, que signifie le code http 429]
never: [peugeot 404, erreur 403 roblox]
