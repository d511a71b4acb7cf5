import { countries } from 'countries-list';
import { defineGoodie } from 'spice-runtime/server';
import { countryName, findCountry, findCountryOrAdjective, type CountryCode } from '../_shared/countries';
import { subjectOf } from '../_shared/query';
import { readerOf } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { FACTS, type Topic } from './facts';

const NAMES: Record<Topic, string> = {
  Capital: 'capital(?: city)?',
  Currency: '(?:official |national |form of |kind of |type of )?currency(?: code| name)?',
  Languages: '(?:official |national |main )?languages?',
  'Calling code': '(?:international |country )?(?:calling|dial(?:l?ing)?|(?:tele)?phone|isd|country) code',
  Continent: 'continent',
  'ISO code': 'iso(?: 3166)?(?: country)? code',
  Flag: '(?:national )?flag(?: emoji)?',
};

const LINK = '(?:(?:is|are|do|does) (?:they |people |you )?)?(?:(?:used?|spoken|speak) )?(?:(?:of|in|for) )?';

const WORDINGS = Object.entries(NAMES).map(([topic, name]) => ({
  topic: topic as Topic,
  before: new RegExp(`^(?:(?:what|which) )?${name} ${LINK}(.+?)(?: (?:use|speak|have|in|on|located in))?$`),
  after: new RegExp(`^(.+?)(?:'s)? ${name}$`),
}));

const BY_CODE =
  /^(?:(?:what|which) country (?:is|has|uses)(?: the)? )?(?:(?:country|calling|dial(?:l?ing)?|phone) code (?:is )?(?:\+|00)?|\+)(\d{1,3})(?: (?:country|calling|phone) code)?$|^\+?(\d{1,3}) (?:country|calling|dial(?:l?ing)?) code$/;

function show(
  code: CountryCode,
  topic: Topic,
  heading: { title: string; subtitle: string | string[] },
  description?: string,
) {
  const facts = (['Capital', 'Currency', 'Languages', 'Calling code'] as const)
    .map((label) => ({ label, value: FACTS[label](code) }))
    .filter(({ label, value }) => value && label !== topic);
  return result('Country', { ...heading, description, facts, copy: topic === 'Flag' });
}

function byCallingCode(digits: string) {
  const codes = (Object.keys(countries) as CountryCode[]).filter((code) =>
    FACTS['Calling code'](code).split(/[ ,]+/).includes(`+${digits}`),
  );
  // A shared code belongs first to the countries that have a currency of their own.
  const isMain = (code: CountryCode) =>
    FACTS['Calling code'](code) === `+${digits}` && countries[code].currency[0]?.startsWith(code);
  const main = codes.some(isMain) ? codes.filter(isMain) : codes;
  const others = codes.filter((code) => !main.includes(code)).map(countryName);
  const heading = { title: main.map(countryName).join(', '), subtitle: `Calling code +${digits}` };
  const description = others.length ? `Also ${others.join(', ')}.` : undefined;
  if (main.length === 1) return show(main[0]!, 'Calling code', heading, description);
  return main.length > 0 && result('Country', { ...heading, description });
}

export default defineGoodie({
  triggers: { any: ['capital', 'currency', 'language', 'languages', 'code', 'continent', 'flag', 'country'] },
  whole_words: true,
  async handle(request) {
    if (request.query_raw.length > 90) return;
    const text = subjectOf(request.query_raw);
    const [, digits, leading] = BY_CODE.exec(text) ?? [];
    if (digits ?? leading) return byCallingCode((digits ?? leading)!);

    for (const { topic, before, after } of WORDINGS) {
      const [, name] = before.exec(text) ?? after.exec(text) ?? [];
      if (!name) continue;
      const code = /Flag|Currency/.test(topic) ? await findCountryOrAdjective(name) : findCountry(name);
      // To an American, Georgia is a state.
      if (!code || (code === 'GE' && /Capital|Flag/.test(topic) && readerOf(request).country === 'US'))
        continue;
      const title = FACTS[topic](code);
      const subtitle = [topic, `${countryName(code)}${code === 'GE' ? ', the country' : ''}`];
      if (title) return show(code, topic, { title, subtitle });
    }
  },
});
