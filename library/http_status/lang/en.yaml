sentences:
  - '[<ask>] (<status> {code} [error|code]|{code} [error] <status>) [<mean>]'
  - '[<ask>] [<status>|error [code]] {named} [error|<status>] [<mean>]'
  - '[<ask>] (error [code] {error}|{error} error [code]) [<mean>]'
  - '[<ask>] (redirect {redirect}|{redirect} redirect) [code] [<mean>]'

rules:
  ask: (<what_is>|what does|[<what_is>] [the] meaning of) [a|an|the]
  mean: mean|means|meaning
  status: http[s] [/ (1\.0|1\.1|2|3)] [status|response] [error|redirect] [code]|(status|response) [error] [code]

texts:
  name: HTTP status
  classes:
    1: Information
    2: Success
    3: Redirection
    4: Client error
    5: Server error
  # Model-written.
  meanings:
    100: The server has the headers, and the client may now send the body.
    101: The connection now changes to the protocol that the client asked for, such as WebSocket.
    102: The server is still at work on a WebDAV request.
    103: Headers sent ahead of the response, so that the browser can start to load what the page will need.
    200: The request worked.
    201: The request made something new. The Location header usually says where it is.
    202: The request will be dealt with later, and may yet fail.
    203: The request worked, but a proxy changed the content on the way.
    204: The request worked, and there is no body to send back.
    205: The request worked, and the client should clear the form that sent it.
    206: The body holds only the ranges that the client asked for.
    207: The body gives a separate status for each of several WebDAV resources.
    208: This WebDAV collection was listed earlier in the same response.
    226: The body is a change to apply to a copy that the client already has.
    300: The resource comes in several forms, and the client should pick one.
    301: The resource has a new address for good. A client may turn a POST into a GET when it follows.
    302: The resource is at another address for now. A client may turn a POST into a GET when it follows.
    303: The result is at another address, to be fetched with GET.
    304: The client’s cached copy is still right, so no body is sent.
    305: No longer used. It told the client to ask through a proxy.
    307: The resource is at another address for now. The client repeats the request there with the same method and body.
    308: The resource has a new address for good. The client repeats the request there with the same method and body.
    400: The server found a fault in the request, such as broken syntax or an oversized cookie.
    401: The request needs you to sign in, and its credentials were missing or wrong.
    402: Set aside for future use. Some services send it when a bill is unpaid or a quota is spent.
    403: The server understood the request and refuses it. The same credentials will not help a second time.
    404: The server has nothing at this address, or will not say that it has. The link may be mistyped or out of date.
    405: This address does not take that method. The Allow header lists those that it does.
    406: The server has no form of the resource that fits the request’s Accept headers.
    407: A proxy on the way needs you to sign in first.
    408: The server gave up waiting for the rest of the request.
    409: The request clashes with the resource as it now is, as when two people edit it at once.
    410: What was here has been removed, and is not expected back.
    411: The server wants a Content-Length header with this request.
    412: A condition in the request, such as If-Match, did not hold.
    413: The request’s body is bigger than the server will take.
    414: The address is longer than the server will read.
    415: The server does not take a body in this format or encoding.
    416: The range that the client asked for lies outside the resource.
    417: The server cannot do what the Expect header asks.
    418: 'An April Fools’ joke: a teapot refuses to brew coffee. HTTP keeps the number unused.'
    421: The request reached a server that does not answer for that host.
    422: The body is well formed, but the server cannot act on what it says, as when a field fails validation.
    423: The WebDAV resource has a lock on it.
    424: The request relied on another action, which failed.
    425: The server will not act on a request sent before the TLS handshake ended, as it could be a replay.
    426: The client must change to the protocol in the Upgrade header.
    428: The server wants a condition such as If-Match, so that no one’s changes are overwritten.
    429: The client has gone over a rate limit. A Retry-After header may say how long to wait.
    431: The headers are bigger than the server will take. Cookies are the usual cause.
    451: The resource is withheld because of a legal demand.
    500: Something went wrong on the server, and it says no more. Its logs should have the cause.
    501: The server lacks what the request needs, such as its method.
    502: A proxy or gateway got no usable response from the server behind it. It often passes, so try again soon.
    503: The server is overloaded or down for maintenance. A Retry-After header may say when to come back.
    504: A proxy or gateway gave up waiting for the server behind it.
    505: The server does not speak the request’s version of HTTP.
    506: The server’s content negotiation is set up wrongly, and leads to more negotiation.
    507: The server has no room to store what the request needs.
    508: The server stopped a WebDAV request that led round in a circle.
    510: No longer used. The request lacked an extension that the server needed.
    511: The network wants you to sign in first, as hotel Wi-Fi does.

examples:
  what does http status 429 mean: { code: '429' }
  503 service unavailable: { named: '503' }
never: ['404', area code 404, error 424, fortune 500, roblox error 403]
