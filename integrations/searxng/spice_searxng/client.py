"""Requests to the Spice server."""

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPMessage, HTTPResponse, HTTPSConnection
from urllib.parse import urlencode, urlsplit

from .question import Question

#: The seconds of silence after which Spice counts as down, when it has no API to wait for.
PATIENCE = 2.0
FAULTS = (OSError, HTTPException)


class SpiceError(Exception):
    """Its message never holds a query, so it may be logged."""


@dataclass(frozen=True)
class Plan:
    """What kinds of answer Spice has for a query."""

    #: Some can be drawn at once.
    has_ready: bool
    #: Some can be drawn once an API has replied.
    has_later: bool


@dataclass(frozen=True)
class Text:
    text: str
    url: str | None


@dataclass(frozen=True)
class Answer:
    #: Finished and sanitized. It is empty if only the reader's browser can draw the answer.
    html: str = ""
    #: The path of its styles, as the runtime will ask for them.
    stylesheet: str = ""
    #: What results in JSON get, in place of the above.
    texts: tuple[Text, ...] = ()


def chunks_of(reply: HTTPResponse) -> Iterator[bytes]:
    # The loader treats what a short stream lacks as failed.
    with suppress(*FAULTS):
        while chunk := reply.read1(65_536):
            yield chunk


@contextmanager
def _reading_json() -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, TypeError):
        raise SpiceError("what answered is not Spice") from None


class Client:
    """SearXNG's own client is for engines: it would send these through the outgoing proxy, or Tor."""

    def __init__(self, url: str) -> None:
        self._url = urlsplit(url)

    def send(
        self, method: str, path: str, body: bytes | None, headers: dict[str, str], patience: float
    ) -> HTTPResponse:
        """The caller closes the response, and the connection goes with it."""
        connect: type[HTTPConnection] = HTTPSConnection if self._url.scheme == "https" else HTTPConnection
        connection = connect(self._url.netloc, timeout=patience)
        try:
            connection.request(
                method, self._url.path.rstrip("/") + path, body, {**headers, "Connection": "close"}
            )
            return connection.getresponse()
        except FAULTS:
            connection.close()
            raise

    def plan(self, question: Question, patience: float) -> Plan | None:
        """/answers.html cannot tell no answer from one that needs an API. This can, and fetches nothing."""
        body, _ = self._post("/answers.json", question, {}, patience)
        with _reading_json():
            answers = json.loads(body)["answers"] if body else []
            has_ready = any("structuredAnswer" in answer for answer in answers)
            return Plan(has_ready, any("shows" in answer for answer in answers)) if answers else None

    def draw(self, question: Question, wait: float, patience: float) -> Answer:
        """The answers that need no API, and those whose API replies within `wait` seconds."""
        path = "/answers/plain" if question.is_json else "/answers.html"
        body, headers = self._post(path, question, {"wait": str(round(wait * 1000))}, wait + patience)
        if not question.is_json:
            return Answer(body, headers.get("Spice-Stylesheet", "/dist/spice.css"))
        with _reading_json():
            answers = json.loads(body)["answers"] if body else []
            return Answer(texts=tuple(Text(one["text"], one.get("url")) for one in answers if one["text"]))

    def _post(
        self, path: str, question: Question, fields: dict[str, str], patience: float
    ) -> tuple[str, HTTPMessage]:
        headers = {**question.headers, "Content-Type": "application/x-www-form-urlencoded"}
        form = urlencode(question.form | fields).encode()
        try:
            with closing(self.send("POST", path, form, headers, patience)) as reply:
                status, body = reply.status, reply.read()
        except FAULTS as fault:
            raise SpiceError(type(fault).__name__) from None
        # Too long a query is no fault of the server's.
        if status in (204, 413, 414):
            return "", reply.headers
        if status != 200:
            raise SpiceError(f"status {status}")
        return body.decode(errors="replace"), reply.headers
