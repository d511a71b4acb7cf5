"""Asks Spice while the engines search, and takes what has come by the deadlines."""

from collections.abc import Callable
from concurrent import futures
from dataclasses import dataclass
from time import monotonic

from .client import PATIENCE, Answer, Client, SpiceError
from .options import Options
from .question import Question

#: Engines may search for this many seconds, so an API's reply may still cost results no time.
ENGINES_TIME = 3.0
THREADS = 16


@dataclass(frozen=True)
class Found:
    at_once: Answer
    #: The same with the answers of APIs, if there are any to come.
    later: futures.Future[Answer] | None


@dataclass(frozen=True)
class Asking:
    question: Question
    started: float
    found: futures.Future[Found | None]


class Asker:
    def __init__(self, client: Client, options: Options, warn: Callable[[str], None]) -> None:
        self._client, self._options, self._warn = client, options, warn
        self._threads = futures.ThreadPoolExecutor(THREADS, thread_name_prefix="spice")
        # Apart, so that a slow API keeps no other answer waiting.
        self._api_threads = futures.ThreadPoolExecutor(THREADS, thread_name_prefix="spice-api")

    def start(self, question: Question) -> Asking:
        return Asking(question, monotonic(), self._threads.submit(self._find, question))

    def finish(self, asking: Asking) -> Answer | None:
        try:
            found = asking.found.result(max(0, asking.started + self._options.timeout - monotonic()))
        except futures.TimeoutError:
            asking.found.cancel()
            self._warn(f"Spice took over {self._options.timeout} s. Check its load, or raise spice.timeout.")
        except SpiceError as error:
            self._report(error)
        else:
            return self._best_of(found, asking.started + self._options.api_timeout) if found else None
        return None

    def _find(self, question: Question) -> Found | None:
        patience = max(PATIENCE, self._options.timeout)
        plan = self._client.plan(question, patience)
        if not plan:
            return None
        wait = max(ENGINES_TIME, self._options.api_timeout)
        later = (
            self._api_threads.submit(self._client.draw, question, wait, patience) if plan.has_later else None
        )
        return Found(self._client.draw(question, 0, patience) if plan.has_ready else Answer(), later)

    def _best_of(self, found: Found, deadline: float) -> Answer:
        if not found.later:
            return found.at_once
        try:
            return found.later.result(max(0, deadline - monotonic()))
        except futures.TimeoutError:
            # It is no fault. A call that has begun goes on, and the loader gets its reply.
            found.later.cancel()
        except SpiceError as error:
            self._report(error)
        return found.at_once

    def _report(self, error: SpiceError) -> None:
        self._warn(f"Spice failed at {self._options.url}: {error}. Check that it runs, and spice.url.")
