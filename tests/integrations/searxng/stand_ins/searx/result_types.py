from dataclasses import dataclass


@dataclass(kw_only=True)
class Answer:
    answer: str
    url: str | None = None
