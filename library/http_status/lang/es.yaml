# Model-written.
sentences:
  - '[<ask>] (código [de (estado|respuesta|error)] http|código de (estado|respuesta)|(estado|error) http|http) {code} [<mean>]'
  - '[<ask>] [código de] error {error} [<mean>]'
  - '[<ask>] redirección {redirect} [<mean>]'
rules:
  ask: (qué (es|significa|quiere decir)|significado <of>) [el|la|<a>]
  mean: significado|qué (es|significa)
texts:
  name: Estado HTTP
  classes: { 1: Información, 2: Éxito, 3: Redirección, 4: Error del cliente, 5: Error del servidor }
  meanings:
    100: El servidor tiene las cabeceras y el cliente ya puede enviar el cuerpo.
    101: La conexión cambia al protocolo que pidió el cliente, como WebSocket.
    102: El servidor sigue procesando una solicitud WebDAV.
    103: Cabeceras enviadas antes de la respuesta, para que el navegador empiece a cargar lo que necesitará la página.
    200: La solicitud funcionó.
    201: La solicitud creó algo nuevo. La cabecera Location suele indicar dónde está.
    202: La solicitud se atenderá más tarde y aún puede fallar.
    203: La solicitud funcionó, pero un proxy cambió el contenido por el camino.
    204: La solicitud funcionó y no hay cuerpo que devolver.
    205: La solicitud funcionó y el cliente debe vaciar el formulario que la envió.
    206: El cuerpo contiene solo los rangos que pidió el cliente.
    207: El cuerpo da un estado distinto para cada uno de varios recursos WebDAV.
    208: Esta colección WebDAV ya apareció en la misma respuesta.
    226: El cuerpo es un cambio que se aplica a una copia que el cliente ya tiene.
    300: El recurso tiene varias formas y el cliente debe elegir una.
    301: El recurso cambió de dirección para siempre. Al seguirla, el cliente puede convertir un POST en GET.
    302: El recurso está por ahora en otra dirección. Al seguirla, el cliente puede convertir un POST en GET.
    303: El resultado está en otra dirección, que se pide con GET.
    304: La copia en caché del cliente sigue siendo válida, así que no se envía cuerpo.
    305: Ya no se usa. Indicaba al cliente que usara un proxy.
    307: El recurso está por ahora en otra dirección. El cliente repite allí la solicitud con el mismo método y cuerpo.
    308: El recurso cambió de dirección para siempre. El cliente repite allí la solicitud con el mismo método y cuerpo.
    400: El servidor encontró un fallo en la solicitud, como una sintaxis incorrecta o una cookie demasiado grande.
    401: Hay que iniciar sesión, y las credenciales faltaban o eran incorrectas.
    402: Reservado para uso futuro. Algunos servicios lo envían por una factura sin pagar o una cuota agotada.
    403: El servidor entendió la solicitud y la rechaza. Repetirla con las mismas credenciales no servirá.
    404: El servidor no tiene nada en esta dirección, o no quiere decirlo. El enlace puede estar mal escrito o ser antiguo.
    405: Esta dirección no admite ese método. La cabecera Allow indica cuáles admite.
    406: El servidor no tiene ninguna forma del recurso que encaje con las cabeceras Accept.
    407: Un proxy intermedio exige iniciar sesión primero.
    408: El servidor dejó de esperar el resto de la solicitud.
    409: La solicitud choca con el estado actual del recurso, como cuando dos personas lo editan a la vez.
    410: Lo que había aquí se eliminó y no se espera que vuelva.
    411: El servidor exige la cabecera Content-Length en esta solicitud.
    412: No se cumplió una condición de la solicitud, como If-Match.
    413: El cuerpo de la solicitud es mayor de lo que admite el servidor.
    414: La dirección es más larga de lo que admite el servidor.
    415: El servidor no admite un cuerpo con este formato o codificación.
    416: El rango que pidió el cliente queda fuera del recurso.
    417: El servidor no puede cumplir lo que pide la cabecera Expect.
    418: 'Una broma del 1 de abril: una tetera se niega a hacer café. HTTP deja el número sin usar.'
    421: La solicitud llegó a un servidor que no responde por ese host.
    422: El cuerpo está bien formado, pero el servidor no puede procesarlo, como cuando un campo no supera la validación.
    423: El recurso WebDAV está bloqueado.
    424: La solicitud dependía de otra acción, que falló.
    425: El servidor no atiende una solicitud enviada antes de terminar la negociación TLS, pues podría ser una repetición.
    426: El cliente debe cambiar al protocolo de la cabecera Upgrade.
    428: El servidor exige una condición como If-Match, para no sobrescribir los cambios de nadie.
    429: El cliente superó un límite de solicitudes. La cabecera Retry-After puede indicar cuánto esperar.
    431: Las cabeceras son mayores de lo que admite el servidor. La causa suelen ser las cookies.
    451: El recurso no se entrega por una exigencia legal.
    500: Algo falló en el servidor, que no da más detalles. La causa debería estar en sus registros.
    501: Al servidor le falta algo que la solicitud necesita, como su método.
    502: Un proxy o una pasarela no recibió una respuesta válida del servidor de origen. Suele ser pasajero, así que vuelve a intentarlo.
    503: El servidor está sobrecargado o en mantenimiento. La cabecera Retry-After puede indicar cuándo volver.
    504: Un proxy o una pasarela dejó de esperar al servidor de origen.
    505: El servidor no admite la versión de HTTP de la solicitud.
    506: La negociación de contenido del servidor está mal configurada y lleva a otra negociación.
    507: El servidor no tiene espacio para guardar lo que necesita la solicitud.
    508: El servidor detuvo una solicitud WebDAV que entró en un bucle.
    510: Ya no se usa. A la solicitud le faltaba una extensión que el servidor necesitaba.
    511: La red exige iniciar sesión primero, como el wifi de un hotel.
examples:
  qué significa el código http 429: { code: '429' }
never: [código 404 película, error 403 roblox]
