from dataclasses import dataclass

from .models import SearchQuery


@dataclass
class SearchWithPlugins:
    search_query: SearchQuery
