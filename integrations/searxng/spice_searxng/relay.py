"""Passes a browser's requests on, so that Spice needs no public address or place in a security policy.

SearXNG has four threads unless it is told otherwise, and a request holds one until its reply is sent. So only
`waiting_threads` requests wait here for an API. Any other becomes an errand, whose reply the browser comes
back for.
"""

import re
from collections.abc import Callable, Hashable
from concurrent import futures
from contextlib import ExitStack, closing
from functools import partial
from http.client import HTTPResponse
from threading import Semaphore
from urllib.parse import quote, unquote

from flask import Blueprint, Response, abort, g, request

from .client import FAULTS, PATIENCE, Client, chunks_of
from .errands import Errand, Errands
from .question import LANGUAGE_TAG, reader_headers

FILES = re.compile(r"(dist|share)/.+|[^/]+\.(js|css)")
#: These wait for an API. Whatever is in neither list, such as /metrics, is not for readers.
CALLS = re.compile(r"answers(/stream|\.json)?|iu/|audio/|js/spice/.+")
PICTURES = "iu/"
#: Spice gives an API five seconds, unless it is told otherwise.
API_PATIENCE = 10.0
#: A client that knows nothing of errands is redirected to the same address, after this many seconds.
REDIRECT_PAUSE = 0.08
#: Fewer than any browser follows.
MOST_REDIRECTS = 15
MOST_BODY_BYTES = 65_536

#: A reply depends on these, and on the reader.
CONTENT_HEADERS = ("Accept-Encoding", "Content-Type", "If-Range", "Range")
CONNECTION_HEADERS = ("connection", "date", "keep-alive", "server", "transfer-encoding")
NOT_STORED = {"Cache-Control": "no-store"}
ADVICE = "Raise spice.waiting_threads with SearXNG's own threads, or set spice.public_url."


def _as_written(path: str) -> str:
    """In a call, %2F is not a slash. Some WSGI servers keep the address as it came."""
    address: str = request.environ.get("RAW_URI") or request.environ.get("REQUEST_URI") or ""
    _, root, rest = address.partition("?")[0].partition("/js/spice/")
    written = root[1:] + rest
    return written if written.isascii() and unquote(written) == path else quote(path)


def _target_of(path: str) -> str:
    search = quote(request.query_string, safe="%&=+")
    return f"/{_as_written(path)}{'?' if search else ''}{search}"


def _sent(*names: str) -> dict[str, str]:
    return {name: request.headers[name] for name in names if name in request.headers}


def _passed_on(headers: list[tuple[str, str]]) -> list[tuple[str, str]]:
    return [header for header in headers if header[0].lower() not in CONNECTION_HEADERS]


class Relay:
    def __init__(self, client: Client, waiting_threads: int, warn: Callable[[str], None]) -> None:
        self._client = client
        self._places = Semaphore(waiting_threads)
        self._errands = Errands()
        self._warn = warn

    def add_to(self, blueprint: Blueprint) -> None:
        @blueprint.url_value_preprocessor
        def take_body(*_: object) -> None:
            """Runs before SearXNG would take the form's `theme` for a preference, and log an error."""
            g.spice_body = request.stream.read(MOST_BODY_BYTES + 1)

        # The language is in the address because the loader would send the browser's, not the search's.
        blueprint.add_url_rule(
            "/<language>/<path:path>", "relay", self._relay, methods=["GET", "POST"], merge_slashes=False
        )

    def _relay(self, language: str, path: str) -> Response:
        is_call = CALLS.fullmatch(path)
        is_public = is_call or FILES.fullmatch(path)
        if not is_public or ".." in re.split(r"[/\\]", path) or not LANGUAGE_TAG.fullmatch(language):
            abort(404)
        if len(g.spice_body) > MOST_BODY_BYTES:
            abort(413)
        target, body = _target_of(path), g.spice_body or None
        headers = _sent(*CONTENT_HEADERS)
        headers |= reader_headers(language, request.headers.get("Accept-Language", ""), request.remote_addr)
        # HEAD asks how the errand of a GET is doing.
        method = "GET" if is_call and request.method == "HEAD" else request.method
        key = (method, target, body, *headers.items())
        if path == PICTURES:
            # A map tile has the page's origin here, without which OpenStreetMap blocks it.
            headers |= _sent("Referer")
        send = partial(
            self._client.send, method, target, body, patience=API_PATIENCE if is_call else PATIENCE
        )

        with ExitStack() as held:
            may_wait = bool(is_call) and self._places.acquire(blocking=False)
            if may_wait:
                held.callback(self._places.release)
            if not is_call or (may_wait and method == request.method and key not in self._errands):
                response = self._pass_through(partial(send, headers | _sent("If-None-Match")), held)
            else:
                response = self._by_errand(key, partial(send, headers), path, may_wait)
        return response

    def _pass_through(self, send: Callable[[], HTTPResponse], held: ExitStack) -> Response:
        """Each line of the reply goes out as it comes. `held` is let go after the last."""
        try:
            reply = held.enter_context(closing(send()))
        except FAULTS:
            return self._report_unreachable()
        response = Response(chunks_of(reply), reply.status, _passed_on(reply.getheaders()))
        response.call_on_close(held.pop_all().close)
        return response

    def _by_errand(
        self, key: Hashable, send: Callable[[], HTTPResponse], path: str, may_wait: bool
    ) -> Response:
        errand = self._errands.visit(key, send)
        if not errand:
            return self._refuse("Too many requests were waiting for Spice's APIs, and one was refused.")
        # Spice's own scripts say that they will ask again, and static/pictures.js does so for pictures.
        comes_back = request.headers.get("Prefer") == "respond-async" or path == PICTURES
        futures.wait([errand.reply], API_PATIENCE if may_wait else 0 if comes_back else REDIRECT_PAUSE)
        if errand.reply.done() and request.method == "HEAD":
            reply = errand.reply.result()
            return Response(status=reply.status if reply else 502, headers=NOT_STORED)
        if errand.reply.done() and self._errands.collect(key, errand):
            return self._deliver(errand)
        if comes_back:
            return Response(status=202, headers=NOT_STORED)
        if errand.visits > MOST_REDIRECTS:
            errand.visits = 0
            return self._refuse("A plugin's request could not wait for its API, and was refused.")
        address = request.script_root + request.path.removesuffix(f"/{path}") + _target_of(path)
        return Response(status=307, headers={"Location": address, **NOT_STORED})

    def _deliver(self, errand: Errand) -> Response:
        reply = errand.reply.result()
        if not reply:
            return self._report_unreachable()
        response = Response(
            iter(partial(reply.body.read, 65_536), b""), reply.status, _passed_on(reply.headers)
        )
        response.call_on_close(reply.body.close)
        return response

    def _refuse(self, reason: str) -> Response:
        self._warn(f"{reason} {ADVICE}")
        return Response(status=503, headers=NOT_STORED)

    def _report_unreachable(self) -> Response:
        self._warn("A browser's request did not reach Spice. Check that it runs, and spice.url.")
        return Response(status=502, headers=NOT_STORED)
