from typing import Any


def load_settings(load_user_settings: bool) -> tuple[dict[str, Any], str]:
    return {"plugins": {"searx.plugins.a_filter.Plugin": {"active": True}}}, ""
