"""What goes into the page of results."""

import re
from html import escape, unescape
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from flask import url_for

from .client import Answer
from .question import Question

RESULTS = re.compile(r'<div id="results"[^>]*>')
STYLE = " ".join((Path(__file__).parent / "layout.css").read_text(encoding="utf-8").split())
FORM_ID = "spice-search"
# Spice writes each attribute in double quotes, and escapes <, > and " elsewhere, so only a link matches.
ATTRIBUTES = r'(?: [^\s=>]+="[^"]*")*'
LINK = re.compile(rf'<a({ATTRIBUTES}) href="([^"]*)"({ATTRIBUTES})>(.*?)</a>', re.DOTALL)


def _tag(name: str, attributes: dict[str, str]) -> str:
    written = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    return f"<{name}{written}>"


def _module(name: str) -> str:
    return _tag("script", {"type": "module", "src": url_for("spice.static", filename=name)}) + "</script>"


def _links_to_buttons(html: str, question: Question) -> str:
    """Without a script, only a button can start a search by POST."""

    def replace(link: re.Match[str]) -> str:
        before, address, after, content = link.groups()
        if not unescape(address).startswith(question.search_url):
            return link[0]
        query = parse_qs(urlsplit(unescape(address)).query).get("q", [""])[0]
        button = _tag("button", {"form": FORM_ID, "name": "q", "value": query})
        return f"<a{before}{after}>{button}{content}</button></a>"

    return LINK.sub(replace, html)


def _search_form(question: Question) -> str:
    form = _tag("form", {"id": FORM_ID, "method": "post", "action": question.search_path, "hidden": ""})
    fields = [
        {"type": "hidden", "name": name, "value": value} for name, value in question.search_fields.items()
    ]
    inputs = "".join(_tag("input", field) for field in fields)
    return f"{form}{inputs}</form>{_module('post-links.js')}"


def render(question: Question, answer: Answer, is_relayed: bool) -> str:
    is_post = question.search_method == "POST"
    settings = {
        "query": question.query,
        "theme": question.theme,
        "safe-search": "true" if question.is_safe else "false",
        "search-url": question.search_url,
    }
    parts = [
        f"<style>{STYLE}</style>",
        # Where there is nothing to show yet, results need not wait for this. The loader fetches it.
        _tag("link", {"rel": "stylesheet", "href": question.base + answer.stylesheet}) if answer.html else "",
        _tag("spice-answers", settings),
        _links_to_buttons(answer.html, question) if is_post else answer.html,
        "</spice-answers>",
        _tag("script", {"src": f"{question.base}/dist/loader.js", "async": ""}) + "</script>",
        _module("pictures.js") if is_relayed else "",
        _search_form(question) if is_post else "",
    ]
    return "".join(parts)


def insert(page: str, markup: str) -> str | None:
    """The page with the markup where SearXNG's own answers go, or None if it has no such place."""
    place = RESULTS.search(page)
    return page[: place.end()] + markup + page[place.end() :] if place else None
