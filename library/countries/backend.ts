import { countries, type TCountryCode } from 'countries-list';
import { optional, place, result, type Place, type Result, type Translate } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { CHIEF_USERS } from './corrections';
import { callingCodesOf, FACTS, listOf, nameOf, type Topic } from './facts';

const SHOWN: Topic[] = ['capital', 'currency', 'languages', 'callingCode'];
/** A state has these too, so for an American `capital of georgia` is not about the country. */
const ALSO_OF_REGIONS: Topic[] = ['capital', 'flag'];

const isCountry = (code = ''): code is TCountryCode => Object.hasOwn(countries, code);

function show(code: TCountryCode, topic: Topic, heading: Result, t: Translate) {
  const facts = SHOWN.filter((other) => other !== topic)
    .map((other) => ({ label: t(`labels.${other}`), value: listOf(FACTS[other](code, t), t) }))
    .filter(({ value }) => value);
  return result(t('name'), { ...heading, facts, copy: topic === 'flag' });
}

function byCallingCode(digits: string, t: Translate) {
  const codes = (Object.keys(countries) as TCountryCode[]).filter((code) =>
    callingCodesOf(code).some((each) => String(each).replace(/^1.*/, '1') === digits),
  );
  const chief = CHIEF_USERS.filter(isCountry).filter((code) => codes.includes(code));
  const main = chief.length ? chief : codes;
  const others = codes.filter((code) => !main.includes(code));
  const names = (some: string[]) =>
    listOf(
      some.map((code) => nameOf(code, t)),
      t,
    );
  const heading = {
    title: names(main),
    subtitle: t('ofCode', { digits }),
    description: others.length ? t('also', { countries: names(others) }) : undefined,
  };
  if (main.length === 1) return show(main[0]!, 'callingCode', heading, t);
  return main.length > 0 && result(t('name'), heading);
}

/** The country of that name, which may be a city's or a region's too. */
function countryOf(named: Place, topic: Topic): string | undefined {
  if (named.kind === 'region' && ALSO_OF_REGIONS.includes(topic) && named.country === 'US') return undefined;
  return [named, ...named.others].find(({ kind }) => kind === 'country')?.country;
}

export default defineGoodie({
  slots: {
    topic: optional(Object.keys(FACTS) as Topic[]),
    place: optional(place()),
    digits: optional((text: string) => /^(?:\+ ?|00)?([1-9]\d{0,2})$/.exec(text)?.[1]),
  },
  handle({ slots, t }) {
    const { topic, place, digits } = slots;
    // The nationalities are a list of the language file's own.
    const nationality = slots.nationality as string | undefined;
    if (digits) return byCallingCode(digits, t);
    const code = nationality ?? (place && topic && countryOf(place, topic));
    if (!topic || !isCountry(code)) return;
    const title = listOf(FACTS[topic](code, t), t);
    const name = nameOf(code, t);
    const subtitle = [t(`labels.${topic}`), code === 'GE' ? t('theCountry', { name }) : name];
    return title ? show(code, topic, { title, subtitle }, t) : undefined;
  },
});
