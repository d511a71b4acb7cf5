"""Requests to the Spice server."""

import json
from contextlib import closing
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
class Answer:
    #: Finished and sanitized. It is empty if only the reader's browser can draw the answer.
    html: str
    #: The path of its styles, as the runtime will ask for them.
    stylesheet: str = ""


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

    def ask(self, question: Question, patience: float) -> Answer | None:
        # /answers.html cannot tell no answer from one that needs an API. The plan can, and fetches nothing.
        plan, _ = self._post("/answers.json", question, patience)
        try:
            answers = json.loads(plan)["answers"] if plan else []
            can_be_drawn = any("structuredAnswer" in answer for answer in answers)
        except (ValueError, LookupError, TypeError):
            raise SpiceError("what answered is not Spice") from None
        if not answers:
            return None
        if not can_be_drawn:
            return Answer("")
        html, headers = self._post("/answers.html", question, patience)
        return Answer(html, headers.get("Spice-Stylesheet", "/dist/spice.css"))

    def _post(self, path: str, question: Question, patience: float) -> tuple[str, HTTPMessage]:
        headers = {**question.headers, "Content-Type": "application/x-www-form-urlencoded"}
        try:
            with closing(
                self.send("POST", path, urlencode(question.form).encode(), headers, patience)
            ) as reply:
                status, body = reply.status, reply.read()
        except FAULTS as fault:
            raise SpiceError(type(fault).__name__) from None
        # Too long a query is no fault of the server's.
        if status in (204, 413, 414):
            return "", reply.headers
        if status != 200:
            raise SpiceError(f"status {status}")
        return body.decode(errors="replace"), reply.headers
