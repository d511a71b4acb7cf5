"""Prints the public holidays of every country and region as JSON, for build.mjs."""

import json
import sys
from typing import Any

import holidays


def days_of(country: str, region: str | None, years: range) -> list[list[str]]:
    found = holidays.country_holidays(country, region, years, language="en_US")
    return [
        [day.isoformat(), name]
        for day in sorted(found)
        for name in found.get_list(day)
        # Sweden's law makes a holiday of every Sunday.
        if name != "Sunday"
    ]


def describe(country: str, years: range) -> dict[str, Any]:
    calendar = holidays.country_holidays(country)
    aliases = calendar.get_subdivision_aliases()
    regions = [
        {"code": code, "names": aliases[code], "days": days_of(country, code, years)}
        for code in calendar.subdivisions
        # A city that is listed beside its own state has a name and no code.
        if aliases[code] or code == code.upper()
    ]
    return {"days": days_of(country, None, years), "regions": regions}


if __name__ == "__main__":
    span = range(int(sys.argv[1]), int(sys.argv[2]) + 1)
    codes = holidays.list_supported_countries(include_aliases=False)
    json.dump({code: describe(code, span) for code in codes}, sys.stdout)
