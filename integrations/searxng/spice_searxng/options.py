"""The `spice:` section of settings.yml. SearXNG allows only `active` in a plugin's own entry."""

from dataclasses import dataclass, field, fields
from urllib.parse import urlsplit


@dataclass(frozen=True)
class Options:
    #: Where SearXNG finds Spice.
    url: str = "http://127.0.0.1:5000"
    #: Where a reader's browser does. Without it, SearXNG passes the browser's requests on.
    public_url: str = ""
    #: The seconds, from the start of a search, for which results may wait for Spice.
    timeout: float = 0.3
    #: The same, for an answer from an API. A later one is left to the browser.
    api_timeout: float = 0.3
    #: How many of SearXNG's threads, in each process, may wait for an API on a browser's behalf.
    waiting_threads: int = 1
    #: The categories that get answers.
    categories: list[str] = field(default_factory=lambda: ["general"])


def _is_address(value: object) -> bool:
    if not isinstance(value, str):
        return False
    try:
        url = urlsplit(value)
        has_host = bool(url.hostname) and url.port != 0
    except ValueError:
        return False
    return has_host and url.scheme in ("http", "https") and not (url.query or url.fragment or url.username)


def _require(is_right: bool, name: str, wanted: str) -> None:
    if not is_right:
        raise ValueError(f"spice.{name} must be {wanted}.")


def read_options(section: object) -> Options:
    """Raises a ValueError that says what to change."""
    if section is None:
        return Options()
    names = [option.name for option in fields(Options)]
    if not isinstance(section, dict) or not set(section) <= set(names):
        raise ValueError(f"spice takes only these settings: {', '.join(names)}.")
    options = Options(**section)
    public_url, categories = options.public_url, options.categories
    is_path = isinstance(public_url, str) and public_url[:1] in ("", "/")
    is_list = isinstance(categories, list) and all(isinstance(name, str) for name in categories)
    _require(_is_address(options.url), "url", "an address, such as http://127.0.0.1:5000")
    _require(is_path or _is_address(public_url), "public_url", "an address or a path, such as /spice")
    for name, seconds in (("timeout", options.timeout), ("api_timeout", options.api_timeout)):
        _require(type(seconds) in (int, float) and 0 <= seconds <= 10, name, "from 0 to 10 seconds")
    threads = options.waiting_threads
    _require(type(threads) is int and threads >= 0, "waiting_threads", "a whole number, such as 1")
    _require(is_list, "categories", "a list, such as [general, it]")
    return options
