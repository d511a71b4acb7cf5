"""What Spice is told of a search, and which searches it is told of."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING
from urllib.parse import urlencode

from flask import url_for
from searx.engines import engines

from .options import Options

if TYPE_CHECKING:
    from searx.extended_types import SXNG_Request
    from searx.search.models import SearchQuery

#: SearXNG's word for a search in no one language.
ANY_LANGUAGE = "all"
LANGUAGE_TAG = re.compile(r"[a-z]{2,3}(-[a-z0-9]{2,8})*", re.IGNORECASE)
THEMES = {"light": "light", "dark": "dark", "black": "dark"}
#: The choices under the search box that a new search keeps.
FILTERS = ("language", "safesearch")
#: RSS has no place for an answer, and SearXNG's CSV fails on one with no address.
FORMATS_WITHOUT_ANSWERS = ("csv", "rss")


@dataclass(frozen=True)
class Question:
    query: str
    #: Whether the results go out as JSON, and not as a page.
    is_json: bool
    #: The headers that stand for the reader.
    headers: dict[str, str]
    page_language: str
    theme: str
    is_safe: bool
    #: Where the reader's browser finds Spice.
    base: str
    #: Where a new search goes, how, and with what besides its query.
    search_path: str
    search_method: str
    search_fields: dict[str, str]

    @property
    def search_url(self) -> str:
        return f"{self.search_path}?{urlencode({**self.search_fields, 'q': ''})}"

    @property
    def form(self) -> dict[str, str]:
        return {
            "q": self.query,
            "safe": "1" if self.is_safe else "0",
            "page_lang": self.page_language,
            "theme": self.theme,
            "base": self.base,
            "search_url": self.search_url,
        }


def reader_headers(language: str, accepted: str, address: str | None) -> dict[str, str]:
    """The search's language counts for more than the browser's. No cookie goes to Spice."""
    headers = {
        "Accept-Language": accepted if language == ANY_LANGUAGE else language,
        "X-Forwarded-For": address,
    }
    return {name: value for name, value in headers.items() if value}


def _categories_of(search: "SearchQuery") -> set[str]:
    """An engine that was chosen by its !bang has the category "none", so its own ones count."""
    categories: set[str] = set()
    for chosen in search.engineref_list:
        categories.update(engines[chosen.name].categories if chosen.category == "none" else [chosen.category])
    return categories


def _as_typed(query: str, typed: str) -> str:
    """SearXNG takes the !bangs out of a query and squeezes its spaces, which would change a text's hash."""
    words = query.split()
    parts = re.split(r"(\s+)", typed.strip())
    for start in range(0, len(parts), 2):
        stretch = parts[start : start + 2 * len(words) - 1]
        if stretch[::2] == words:
            return "".join(stretch)
    return " ".join(words)


def wants_answers(request: "SXNG_Request", search: "SearchQuery", options: Options) -> bool:
    has_room = request.form.get("format") not in FORMATS_WITHOUT_ANSWERS
    is_redirect = search.external_bang or search.redirect_to_first_result
    if not has_room or is_redirect or search.pageno > 1 or not search.query.strip():
        return False
    return not _categories_of(search).isdisjoint(options.categories)


def read_question(request: "SXNG_Request", search: "SearchQuery", options: Options) -> Question:
    preference = request.preferences.get_value
    language = search.lang if LANGUAGE_TAG.fullmatch(search.lang) else ANY_LANGUAGE
    base = options.public_url or url_for("spice.relay", language=language, path="")
    return Question(
        query=_as_typed(search.query, request.form.get("q", "")),
        is_json=request.form.get("format") == "json",
        headers=reader_headers(language, request.headers.get("Accept-Language", ""), request.remote_addr),
        page_language=preference("locale").replace("_", "-"),
        theme=THEMES.get(preference("simple_style"), "auto"),
        is_safe=search.safesearch > 0,
        base=base.rstrip("/"),
        search_path=url_for("search"),
        search_method=preference("method"),
        search_fields={name: request.form[name] for name in FILTERS if name in request.form},
    )
