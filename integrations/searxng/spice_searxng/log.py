"""Tells the operator of a fault without filling the log."""

from logging import Logger
from time import monotonic

SECONDS_BETWEEN_WARNINGS = 60


class Warnings:
    def __init__(self, log: Logger) -> None:
        self._log = log
        self._next: dict[str, float] = {}

    def __call__(self, message: str) -> None:
        """Each is logged at most once a minute. None may hold a query, or an address that was asked for."""
        if monotonic() >= self._next.get(message, 0):
            self._next[message] = monotonic() + SECONDS_BETWEEN_WARNINGS
            self._log.warning(message)
