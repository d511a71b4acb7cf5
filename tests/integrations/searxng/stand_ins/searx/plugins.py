from dataclasses import dataclass
from logging import getLogger
from typing import Any


@dataclass
class PluginCfg:
    active: bool


@dataclass
class PluginInfo:
    id: str
    name: str
    description: str
    preference_section: str


class Plugin:
    log = getLogger("searx.plugin")

    def __init__(self, plg_cfg: PluginCfg) -> None:
        self.active = plg_cfg.active


class Storage:
    loaded: list[str] = []

    def load_settings(self, cfg: dict[str, Any]) -> None:
        self.loaded.extend(cfg)


STORAGE = Storage()
