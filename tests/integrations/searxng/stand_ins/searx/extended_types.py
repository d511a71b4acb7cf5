from flask import Request


class PluginChoices:
    def __init__(self) -> None:
        self.choices = {"calculator": True}


class Preferences:
    def __init__(self, cookies: dict[str, str]) -> None:
        self.values = {"locale": "en", "simple_style": "auto", "method": "GET", **cookies}
        self.plugins = PluginChoices()

    def get_value(self, name: str) -> str:
        return self.values[name]


class SXNG_Request(Request):
    preferences: Preferences
