"""Prints, for library/holidays/names.json, what countries call their holidays in their own languages."""

import json
import sys

import holidays

# The table's years.
YEARS = range(2021, 2036)


def names_in(country: str, language: str) -> dict[str, str]:
    """By the English name, which is the table's."""
    names: dict[str, str] = {}
    for region in [None, *holidays.country_holidays(country).subdivisions]:
        english, own = (
            holidays.country_holidays(country, region, YEARS, language=each) for each in ("en_US", language)
        )
        for day in english:
            # Each language sorts a day's names by its own alphabet, so only a lone name can be paired.
            if len(english.get_list(day)) == len(own.get_list(day)) == 1:
                names.setdefault(english[day], own[day])
    return names


if __name__ == "__main__":
    wanted = sys.argv[1:]
    found: dict[str, dict[str, dict[str, str]]] = {language: {} for language in wanted}
    for country, tags in holidays.list_localized_countries(include_aliases=False).items():
        for tag in tags:
            language = tag.split("_")[0]
            if language in wanted and country not in found[language]:
                found[language][country] = names_in(country, tag)
    json.dump(found, sys.stdout, ensure_ascii=False, separators=(",", ":"))
