import { afterEach, describe, expect, test, vi } from 'vitest';
import { admit, contextOf, describeAnswer, isCard } from '../../src/shared/answer/answer';

function answerOf(given, onPhone = false) {
  const options = { data: {}, templates: { group: 'text' }, ...given };
  const answer = describeAnswer('herbs', 'herbs', options, onPhone, console.warn);
  return Object.assign(answer, { dropped: admit(answer, options, 'basil') });
}
const titles = (options) => answerOf(options).items.map(({ title }) => title);
const named = (...names) => names.map((title) => ({ title }));

afterEach(() => vi.restoreAllMocks());

describe('normalize', () => {
  test('lays its fields over the item, null too, and keeps its changes to the argument', () => {
    const normalize = (item) => {
      delete item.meta;
      return { title: 'Dill', price: null };
    };
    expect(answerOf({ data: { id: 1, price: 2, meta: {} }, normalize }).items).toEqual([
      { id: 1, title: 'Dill', price: null },
    ]);
  });

  test('drops an item by returning nothing, null or false', () => {
    const answer = answerOf({
      data: [undefined, null, false, {}].map((result) => ({ result })),
      normalize: (item) => item.result,
    });
    expect(answer.items).toHaveLength(1);
    expect(answer.dropped).toEqual({ normalize: 3, relevancy: 0, dup: 0 });
  });

  test('gets plain values as they are, and never a null', () => {
    expect(titles({ data: ['dill', null, 0], normalize: (title) => ({ title }) })).toEqual(['dill', 0]);
  });

  test('changes no prototype', () => {
    const data = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}');
    const [item] = answerOf({
      data,
      normalize: (raw) => raw,
      relevancy: { dup: '__proto__.polluted' },
    }).items;
    expect([item.polluted, {}.polluted]).toEqual([undefined, undefined]);
  });
});

describe('relevancy', () => {
  const data = [
    { title: 'Sweet Basil', tags: ['a'] },
    { title: 'Mint', alias: 'not basil', tags: ['a'] },
    { title: 'Basil Oil', tags: [] },
    { title: 'Sage', tags: ['a'] },
  ];

  test('needs every required term and one key', () => {
    const primary = [{ required: 'tags.length' }, { key: 'title' }, { key: 'alias' }];
    expect(titles({ data, relevancy: { primary } })).toEqual(['Sweet Basil', 'Mint']);
  });

  test('takes the block and order that `type` names, or none for null', () => {
    const relevancy = { primary: [{ required: 'alias' }], short: [{ key: 'title', match: /^\w{4}$/g }] };
    const sorting = { sort_fields: { last: () => -1 }, sort_default: { short: 'last' } };
    expect(titles({ data, relevancy: { ...relevancy, type: 'short' }, ...sorting })).toEqual([
      'Sage',
      'Mint',
    ]);
    expect(titles({ data, relevancy: { ...relevancy, type: null } })).toHaveLength(4);
  });

  test('dup drops an item only when all its fields repeat, and never one with no value', () => {
    const items = [{ title: 'a', site: 1 }, { title: 'b', site: 1 }, { title: 'a', site: 1 }, {}, {}];
    expect(titles({ data: items, relevancy: { dup: ['title', 'site'] } })).toEqual([
      'a',
      'b',
      undefined,
      undefined,
    ]);
  });
});

describe('order', () => {
  const sort_fields = { rank: (a, b) => a.title - b.title };

  test('sorting needs no relevancy block', () =>
    expect(titles({ data: named(10, 2, 33), sort_fields, sort_default: 'rank' })).toEqual([2, 10, 33]));
  test('an unknown default keeps the order', () =>
    expect(titles({ data: named(10, 2), sort_fields, sort_default: 'toString' })).toEqual([10, 2]));

  test('exact matches come first, then boosted items', () => {
    const data = [
      { title: 1 },
      { title: 4, boost: true },
      { title: 5, exactMatch: true },
      { title: 2, boost: true },
    ];
    expect(titles({ data, sort_fields, sort_default: 'rank' })).toEqual([5, 2, 4, 1]);
  });

  test('dup and sorting span calls', () => {
    const options = { data: named(3, 1), sort_fields, sort_default: 'rank', relevancy: { dup: 'title' } };
    const answer = answerOf(options);
    admit(answer, { ...options, data: named(1, 2) }, '');
    expect(answer.items).toEqual(named(1, 2, 3));
  });
});

describe('templates', () => {
  test('the plugin wins over its group, key by key, and undefined is absent', () => {
    const { templates } = answerOf({
      templates: { group: 'base', item: undefined, options: { price: true, moreAt: undefined } },
    });
    expect(templates).toMatchObject({
      item: 'base_item',
      item_detail: 'base_detail',
      options: { price: true, moreAt: false },
    });
  });

  test('phones get the mobile templates', () => {
    const templates = { group: 'text', item_mobile: 'base_item' };
    expect([true, false].map((onPhone) => answerOf({ templates }, onPhone).templates.item)).toEqual([
      'base_item',
      'text_item',
    ]);
  });

  test('variants and elClass both reach their slots', () => {
    const templates = {
      group: 'text',
      variants: { tile: 'basic3', tileFooter: '2line' },
      elClass: { tileBody: 'mine' },
    };
    expect({ ...answerOf({ templates }).meta.elClass }).toEqual({
      tileTitle: 'tile__title--3lg',
      tileSnippet: 'tile__content--sm',
      tileFoot: 'tile__foot--2',
      tileBody: 'has-foot--2 mine',
    });
  });

  test.each([
    [{ templates: { group: 'prodcts' } }, 'Did you mean "products"?'],
    [{ templates: { group: 'text', variants: { tile: 'narow' } } }, 'Did you mean "narrow"?'],
    [{ normalise: () => ({}) }, 'Did you mean "normalize"?'],
  ])('a misspelling is a warning that suggests the name: %j', (options, hint) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(isCard(answerOf(options))).toBe(true);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(hint));
  });

  test("a template sees the item's meta under the answer's, and the plugin's object is not changed", () => {
    const meta = Object.freeze({ sourceName: 'Ours' });
    const answer = answerOf({ data: { meta: { links: 1, sourceName: 'Theirs' } }, meta });
    expect(contextOf(answer, answer.items[0]).meta).toMatchObject({
      links: 1,
      sourceName: 'Ours',
      id: 'herbs',
    });
  });
});
