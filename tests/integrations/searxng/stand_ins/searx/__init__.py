"""Stand-ins for the little of SearXNG that the plugin uses. They also give mypy its types."""

from typing import Any

settings: dict[str, Any] = {}
