from dataclasses import dataclass


@dataclass
class Engine:
    categories: list[str]


engines = {"web": Engine(["general", "web"]), "pictures": Engine(["images"])}
