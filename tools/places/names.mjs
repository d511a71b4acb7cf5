// What a place is called on a card, and the names by which it is found.
import { Converter } from 'opencc-js';
import { englishWords, LANGUAGES, placeKey, territories, translation } from './sources.mjs';

const simplified = Converter({ from: 'tw', to: 'cn' });
const traditional = Converter({ from: 'cn', to: 'tw' });

const HAN = /^[\p{Script=Han}·]+$/u;
const LATIN = /^[a-z ]+$/;
const CHINESE_KIND = /(?<=..)(?:(?:壮族|回族|维吾尔)?自治区|特别行政区|[市省州县都府])$/;
const UMLAUTS = { ä: 'ae', ö: 'oe', ü: 'ue' };

/** Their long names tell their status. */
const KNOWN_BY_SHORT_NAME = ['HK', 'MO', 'PS'];

const languagesOf = (country) =>
  Object.entries(territories[country].languagePopulation ?? {})
    .filter(([, { _officialStatus }]) => _officialStatus)
    .map(([language]) => language.split('_')[0])
    .filter((language) => language !== 'en');

function nameCountry({ country }) {
  const nameIn = (language, style) => new Intl.DisplayNames(language, { type: 'region', style }).of(country);
  const shownIn = (language) =>
    nameIn(language, KNOWN_BY_SHORT_NAME.includes(country) ? 'short' : 'long').replace(/ \(.*/, '');
  return {
    name: shownIn('en'),
    translations: Object.fromEntries(LANGUAGES.map((language) => [language, shownIn(language)])),
    everywhere: [
      nameIn('en', 'long'),
      ...languagesOf(country)
        .filter((language) => LANGUAGES.includes(language))
        .map(shownIn),
    ],
    chinese: [nameIn('zh-Hant', 'long')],
  };
}

/** `Frankfurt` for `Frankfurt am Main`, where GeoNames has it too, and both halves of `Biel/Bienne`. */
function shortNames({ name, population, older }) {
  const halves = name.split(/ ?\/ ?| \(.*/);
  if (population < 30_000 || !older) return halves;
  const starts = older.spellings.filter(
    (each) => each.length > 3 && placeKey(name).startsWith(`${placeKey(each)} `),
  );
  // `Oklahoma City` is not `Oklahoma`, nor is `Gold Coast` `Gold`.
  return [
    ...halves,
    ...starts.filter((each) => !name.endsWith(' City') && !englishWords.has(placeKey(each))),
  ];
}

function nameTownOrRegion(place) {
  const { id, name, country, older, population } = place;
  const english = translation(id, 'en');
  const local = languagesOf(country).flatMap((language) => translation(id, language) ?? []);
  const isOther = english && !placeKey(english).includes(placeKey(name));
  // GeoNames files Cologne under Köln. Any other English name that differs is one that has been given up.
  const isFiledAsLocal = isOther && local.includes(name) && !placeKey(name).includes(placeKey(english));
  const isOutdated = (each) => isOther && !isFiledAsLocal && placeKey(each) === placeKey(english);
  const translations = LANGUAGES.map((language) => [
    language,
    translation(id, language) ?? (isFiledAsLocal && name),
  ])
    .filter(([language, each]) => each && !isOutdated(each) && HAN.test(each) === (language === 'zh'))
    .map(([language, each]) => [language, language === 'zh' ? simplified(each) : each]);
  return {
    name: isFiledAsLocal ? english : name,
    translations: Object.fromEntries(translations),
    everywhere: [name, english, older?.name, ...local, ...shortNames(place)],
    chinese: [
      translation(id, 'zh'),
      translation(id, 'zh_CN'),
      ...(population >= 50_000 ? (older?.spellings ?? []) : []),
    ],
  };
}

/** Gives `name`, `translations`, and `keys`: each with the languages that it counts in, or none for all. */
export function namesOf(place) {
  const { name, translations, everywhere, chinese } =
    place.kind === 'country' ? nameCountry(place) : nameTownOrRegion(place);
  const keys = new Map();
  const add = (each, language) => {
    const isGerman = language === 'de' || languagesOf(place.country).includes('de');
    for (const spelling of [each, isGerman ? each.replace(/[äöü]/g, (letter) => UMLAUTS[letter]) : each]) {
      const key = placeKey(spelling).replace(/^the /, '');
      if (key.length < 2 || !(LATIN.test(key) || HAN.test(spelling))) continue;
      if (!language) keys.set(key, []);
      else if (keys.get(key)?.length !== 0) keys.set(key, [...new Set([...(keys.get(key) ?? []), language])]);
    }
  };

  for (const each of [name, ...everywhere]) if (each) add(each);
  for (const [language, each] of Object.entries(translations)) if (language !== 'zh') add(each, language);
  for (const each of [translations.zh, ...chinese].filter((each) => HAN.test(each ?? ''))) {
    const forms = [simplified(each), simplified(each).replace(CHINESE_KIND, '')];
    for (const form of [each, ...forms, ...(place.population >= 100_000 ? forms.map(traditional) : [])])
      add(form.replaceAll('·', ''));
  }
  const differing = Object.entries(translations).filter(([, each]) => each !== name);
  return { name, translations: differing.length ? Object.fromEntries(differing) : undefined, keys };
}
