import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/node/server/index';

/** What the handle of a plugin with these triggers gets, or nothing if it does not fire. */
async function requestFor(triggers, query, options = {}) {
  let seen;
  await createEngine([{ name: 'probe', triggers, handle: (request) => void (seen = request) }]).ask(
    query,
    options,
  );
  return seen;
}

describe('request fields', () => {
  test('each form of the query', async () => {
    expect(await requestFor(/^/, '\tSweet-Pea   o’er, ÖL? ')).toMatchObject({
      query_raw: '\tSweet-Pea   o’er, ÖL? ',
      query_raw_parts: ['', '\t', 'Sweet-Pea', '   ', 'o’er,', ' ', 'ÖL?', ' '],
      query_parts: ['Sweet-Pea', 'o’er,', 'ÖL?'],
      query_parts_lc: ['sweet-pea', 'o’er,', 'öl?'],
      query: 'Sweet-Pea o’er, ÖL?',
      query_lc: 'sweet-pea o’er, öl?',
      query_nowhitespace: 'Sweet-Peao’er,ÖL?',
      query_nowhitespace_nodash: 'SweetPeao’er,ÖL?',
      query_clean: 'sweetpea o’er öl',
      words: ['sweetpea', 'o’er', 'öl'],
      wordcount: 3,
    });
  });

  test.each([
    ['', { query_raw_parts: [], query_parts_lc: [], words: [] }],
    ['oak\u0085ash\ufeffelm', { query_parts: ['oak', 'ash\ufeffelm'] }],
    ['ΚΗΠΟΣ', { query_lc: 'κηποσ' }],
    ['§ oak _ ash +', { query_clean: ' oak ash ' }],
    [`${'🌱'.repeat(497)} ab c d`, { query_parts: ['🌱'.repeat(497), 'ab'] }],
  ])('edge case %#', async (query, fields) => {
    expect(await requestFor(/^/, query)).toMatchObject(fields);
  });
});

describe('word triggers', () => {
  test.each([
    [{ start: 'sow' }, 'SOW Broad Beans?', 'Broad Beans?'],
    [{ start: 'sow' }, 'sow', ''],
    [{ start: 'sow' }, '  sow   peas ', '  peas '],
    [{ start: 'sow' }, '!sow peas', 'peas'],
    [{ start: 'sow' }, 're-sow: peas', 'peas'],
    [{ start: 'sow' }, 's.o.w peas', 'peas'],
    [{ start: 'sow' }, "sow's ear", undefined],
    [{ start: 'sow' }, 'sow_x peas', undefined],
    [{ start: 'sow' }, 'to sow peas', undefined],
    [{ end: 'sow' }, ' peas sow? ', ' peas'],
    [{ end: 'sow' }, 'peas sow ?', undefined],
    [{ startend: 'sow' }, 'to sow peas', undefined],
    [{ startend: 'sow' }, 'sow peas sow', 'peas sow'],
    [{ any: 'sow' }, 'to\tsow\tpeas', 'to peas'],
    [{ any: 'sow' }, 'to  sow  peas', 'to   peas'],
    [{ start: ['when', 'when to', 'when to sow'] }, 'when to-sow kale', 'kale'],
    [{ end: 'in the shade' }, 'ferns in-the shade!', 'ferns'],
    [{ start: 'seed', any: 'seed bank' }, 'seed bank oslo', 'bank oslo'],
    [{ any: 'seed', end: 'seed bank' }, 'oslo seed bank', 'oslo bank'],
    [{ any: 'one two three four' }, 'one x two-three four', undefined],
    [{ start: 'pak-choi' }, 'pak choi soup', undefined],
    [{ start: 'pak choi' }, 'pak-choi soup', 'soup'],
    [{ start: 'f#' }, 'F#? lists', 'lists'],
    [{ end: '種' }, 'トマト 種？', 'トマト'],
    [{ any: ['Kale', '', ' '] }, 'Kale "" x', undefined],
    [{ any: 'constructor' }, '__proto__ constructor', '__proto__'],
  ])('%j on %j leaves %j', async (triggers, query, remainder) => {
    expect((await requestFor(triggers, query))?.remainder).toBe(remainder);
  });

  test('the handle gets the trigger as typed, and a lower-case remainder', async () => {
    expect(await requestFor({ any: 'seed bank' }, 'Seed Seed  Bank: Oslo')).toMatchObject({
      matched_trigger: 'Seed  Bank:',
      remainder_lc: 'seed oslo',
    });
  });

  test('hits come by position, then kind, length and registration; patterns come last', async () => {
    const triggers = {
      pattern: /oak/,
      later: { any: 'tree' },
      short: { any: 'oak' },
      twin: { any: 'oak' },
      long: { any: 'oak tree' },
      start: { start: 'oak' },
    };
    const engine = createEngine(
      Object.entries(triggers).map(([name, triggers]) => ({ name, triggers, handle: () => '' })),
    );
    const names = (await engine.ask('oak tree oak')).map(({ name }) => name);
    expect(names).toEqual(['start', 'long', 'short', 'twin', 'later', 'pattern']);
  });

  test('whatever follows a trigger comes back whole from the call path', async () => {
    const engine = createEngine([{ name: 'sow', triggers: { start: 'sow' }, handle: (r) => r.remainder }]);
    const texts = fc.string({ unit: 'grapheme' }).filter((text) => !/^\.\.?$/.test(text));
    const property = fc.asyncProperty(texts, async (text) => {
      const [{ call }] = await engine.ask(`sow ${text}`);
      expect(call).toMatch(/^\/js\/spice\/sow\/[\w.~%-]*$/);
      expect(decodeURIComponent(call.slice('/js/spice/sow/'.length))).toBe(text);
    });
    await fc.assert(property, { seed: 11 });
  });
});

describe('pattern triggers', () => {
  test('search their own field, and give their groups', async () => {
    const triggers = { query_nowhitespace_nodash: [/^none$/, /^PLOT(\d+)(b)?/] };
    expect((await requestFor(triggers, 'PLOT 12-3')).matches).toEqual(['123', undefined]);
    expect(await requestFor(triggers, 'plot 12')).toBeUndefined();
    expect((await requestFor(/plot/, 'a plot')).matches).toEqual(['1']);
  });

  test('a plugin runs once, and a global pattern matches every time', async () => {
    const engine = createEngine([{ name: 'plot', triggers: [/p(l)/g, /o(t)/], handle: (r) => r.matches }]);
    for (const query of ['plot', 'plots'])
      expect(await engine.ask(query)).toMatchObject([{ call: '/js/spice/plot/l' }]);
  });
});

describe('loc and lang', () => {
  test('are empty when nothing is known', async () => {
    const { loc, lang } = await requestFor(/^/, 'x', { lang: '*, !!;q=3, en-, x' });
    expect(new Set([...Object.values(loc), ...Object.values(lang), `${loc}${lang}`])).toEqual(new Set(['']));
  });

  test('fill in what follows from what is known', async () => {
    const { loc, lang } = await requestFor(/^/, 'x', {
      loc: { country_code: 'PT', country_name: 'Portugal', city: 'Évora', latitude: 0 },
      lang: 'en;q=0.4, he, pt-PT;q=0.9',
    });
    expect(loc).toMatchObject({ loc_str: 'Évora, Portugal', latitude: 0, region: '' });
    expect(lang).toMatchObject({ name_in_english: 'Hebrew (Israel)', rtl: 1, flagicon: 'il' });
    expect(`${loc} ${lang}`).toBe('PT he_IL');
  });
});
