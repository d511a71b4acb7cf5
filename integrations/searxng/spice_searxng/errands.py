"""Requests that wait for Spice in threads of our own, until the browser comes back for the reply."""

from collections.abc import Callable, Hashable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import dataclass, field
from http.client import HTTPResponse
from tempfile import SpooledTemporaryFile
from threading import Lock
from time import monotonic
from typing import IO

from .client import FAULTS, chunks_of

MOST_ERRANDS = 256
#: A browser that has not come back for this many seconds has left the page.
ABANDONED_AFTER = 10.0
#: A longer reply waits on disk.
MOST_BYTES_IN_MEMORY = 131_072


@dataclass(frozen=True)
class Reply:
    status: int
    headers: list[tuple[str, str]]
    body: IO[bytes]


@dataclass
class Errand:
    #: None, if Spice could not be reached.
    reply: Future[Reply | None]
    visits: int = 0
    last_visit: float = field(default_factory=monotonic)


def _receive(send: Callable[[], HTTPResponse]) -> Reply | None:
    with suppress(*FAULTS), closing(send()) as reply:
        body = SpooledTemporaryFile(MOST_BYTES_IN_MEMORY)
        for chunk in chunks_of(reply):
            body.write(chunk)
        body.seek(0)
        return Reply(reply.status, reply.getheaders(), body)
    return None


class Errands:
    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(MOST_ERRANDS, thread_name_prefix="spice-relay")
        self._errands: dict[Hashable, Errand] = {}
        self._lock = Lock()

    def __contains__(self, key: Hashable) -> bool:
        with self._lock:
            self._forget_abandoned()
            return key in self._errands

    def visit(self, key: Hashable, send: Callable[[], HTTPResponse]) -> Errand | None:
        """The errand of this key, which is started if need be. None, if there are too many."""
        with self._lock:
            self._forget_abandoned()
            if key not in self._errands:
                if len(self._errands) >= MOST_ERRANDS:
                    return None
                self._errands[key] = Errand(self._threads.submit(_receive, send))
            errand = self._errands[key]
            errand.visits += 1
            errand.last_visit = monotonic()
            return errand

    def collect(self, key: Hashable, errand: Errand) -> bool:
        """Whether the reply is now the caller's, who closes its body. Of two like requests, one gets it."""
        with self._lock:
            return self._errands.get(key) is errand and bool(self._errands.pop(key))

    def _forget_abandoned(self) -> None:
        oldest = monotonic() - ABANDONED_AFTER
        for key, errand in list(self._errands.items()):
            if errand.last_visit < oldest and errand.reply.done():
                del self._errands[key]
                if reply := errand.reply.result():
                    reply.body.close()
