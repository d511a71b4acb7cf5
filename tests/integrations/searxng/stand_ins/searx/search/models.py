from dataclasses import dataclass, field


@dataclass
class EngineRef:
    name: str
    category: str


@dataclass
class SearchQuery:
    """The query is without its !bang and :language."""

    query: str
    engineref_list: list[EngineRef] = field(default_factory=lambda: [EngineRef("web", "general")])
    lang: str = "all"
    safesearch: int = 0
    pageno: int = 1
    external_bang: str | None = None
    redirect_to_first_result: bool | None = None
