"""Passes a browser's requests on, so that Spice needs no public address or place in a security policy."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, closing, suppress
from http.client import HTTPResponse
from threading import BoundedSemaphore
from urllib.parse import quote, unquote

from flask import Blueprint, Response, abort, g, request

from .client import FAULTS, PATIENCE, Client
from .question import LANGUAGE_TAG, reader_headers

STREAM = "answers/stream"
FILES = re.compile(r"(dist|share)/.+|[^/]+\.(js|css)")
#: These wait for an API. Whatever is in neither list, such as /metrics, is not for readers.
CALLS = re.compile(r"answers(/stream)?|iu/|audio/|js/spice/.+")
#: Spice gives an API five seconds, unless it is told otherwise.
API_PATIENCE = 10.0
#: Each holds a thread, and SearXNG has four unless it is told otherwise. The others are left for searches.
MOST_STREAMS = 2
STREAM_WAIT = 0.5
MOST_BODY_BYTES = 65_536

REQUEST_HEADERS = ("Accept-Encoding", "Content-Type", "If-None-Match", "If-Range", "Range")
CONNECTION_HEADERS = ("connection", "date", "keep-alive", "server", "transfer-encoding")


def _as_written(path: str) -> str:
    """In a call, %2F is not a slash. Some WSGI servers keep the address as it came."""
    address: str = request.environ.get("RAW_URI") or request.environ.get("REQUEST_URI") or ""
    _, root, rest = address.partition("?")[0].partition("/js/spice/")
    written = root[1:] + rest
    return written if written.isascii() and unquote(written) == path else quote(path)


def _chunks_of(reply: HTTPResponse) -> Iterator[bytes]:
    # The status has gone out. The loader treats what a short stream lacks as failed.
    with suppress(*FAULTS):
        while chunk := reply.read1(65_536):
            yield chunk


def _forward(client: Client, language: str, path: str) -> HTTPResponse:
    headers = {name: request.headers[name] for name in REQUEST_HEADERS if name in request.headers}
    headers |= reader_headers(language, request.headers.get("Accept-Language", ""), request.remote_addr)
    search = quote(request.query_string, safe="%&=+")
    target = f"/{_as_written(path)}{'?' if search else ''}{search}"
    patience = API_PATIENCE if CALLS.fullmatch(path) else PATIENCE
    return client.send(request.method, target, g.spice_body or None, headers, patience)


def add_relay(blueprint: Blueprint, client: Client) -> None:
    streams = BoundedSemaphore(MOST_STREAMS)

    @blueprint.url_value_preprocessor
    def take_body(*_: object) -> None:
        """Runs before SearXNG would take the form's `theme` for a preference, and log an error."""
        g.spice_body = request.stream.read(MOST_BODY_BYTES + 1)

    # The language is in the address because the loader would send only the browser's, and not the search's.
    @blueprint.route("/<language>/<path:path>", methods=["GET", "POST"], merge_slashes=False)
    def relay(language: str, path: str) -> Response:
        is_public = FILES.fullmatch(path) or CALLS.fullmatch(path)
        if not is_public or ".." in re.split(r"[/\\]", path) or not LANGUAGE_TAG.fullmatch(language):
            abort(404)
        if len(g.spice_body) > MOST_BODY_BYTES:
            abort(413)
        with ExitStack() as held:
            if path == STREAM:
                if not streams.acquire(timeout=STREAM_WAIT):
                    abort(503)
                held.callback(streams.release)
            try:
                reply = held.enter_context(closing(_forward(client, language, path)))
            except FAULTS:
                abort(502)
            headers = [header for header in reply.getheaders() if header[0].lower() not in CONNECTION_HEADERS]
            response = Response(_chunks_of(reply), reply.status, headers)
            response.call_on_close(held.pop_all().close)
        return response
