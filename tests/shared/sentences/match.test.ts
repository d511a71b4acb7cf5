import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matcher } from './support';

const NONE = undefined;

test.for([
  ['flip [a] coin', 'Could you please FLIP a coin for me, thanks!', {}],
  ['flip [a] coin', 'flip a coin purse', NONE],
  ['flip [a] coin', 'why flip a coin', NONE],
  ['flip please coin', 'flip coin', NONE],
  ["what's the time-zone", 'whats the timezone?', {}],
  ["what's the time-zone", 'What’s the time zone', {}],
  ["{town}'s time", "New York's time", { town: 'New York' }],
  ['pass-word-maker', 'password maker', {}],
  ['météo', 'METEO', {}],
  ['{n} colo[u]r[s]', '2 colours', { n: 2 }],
  ['d{n}', 'd20', { n: 20 }],
  ['{n} sided', '6-sided', { n: 6 }],
  ['{n}-{m}', '1-10', { n: 1, m: 10 }],
  ['{n}\\!', '5!', { n: 5 }],
  ['{n}\\!', '5', NONE],
  ['rain (in {town}; [at {n}])', 'rain at 5 in Leeds', { n: 5, town: 'Leeds' }],
  ['rain (in {town}; [at {n}])', 'rain at 5', NONE],
  ['{size} cup', 'Extra Large cup', { size: 'extra large' }],
  // A sign that is part of a value is never passed over.
  ['heat {n}', 'heat -5', { n: -5 }],
  ['heat 5', 'heat -5', NONE],
  ['heat 5', 'heat .5', NONE],
  ['heat 1 5', 'heat 1,5', NONE],
  // Text is whole, and as typed.
  ['md5 {text}', 'md5 Hello,  World please?', { text: 'Hello,  World please?' }],
  ['md5 {text}', 'please md5: -a "b"', { text: '-a "b"' }],
  ['{text} in hex', 'hello world in hex', { text: 'hello world' }],
  ['md5 [hash] [of|for] {text}', 'md5 For Élise', { text: 'For Élise' }],
  ['md5 [hash] [of|for] {text}', 'MD5 HASH for Élise', { text: 'Élise' }],
  ['md5 {text}', 'md5sum', NONE],
  ['wiki {word}', 'wiki.js', NONE],
  ['wiki {word}', 'wiki-js', NONE],
  ['define {word}', 'define "fjord", please?', { word: 'fjord' }],
  ['define {word}', 'define node.js', { word: 'node.js' }],
  ['fi', 'hi-fi', NONE],
  // Doubt.
  ['{town} time', 'reading time', NONE],
  ['time [in] {town}', 'time in reading', { town: 'reading' }],
  ['what zone is {town}', 'what zone is reading', { town: 'reading' }],
  // Slips.
  ['weather {town}', 'waether leeds', { town: 'leeds' }],
  ['weather {town}', 'wether leeds', { town: 'leeds' }],
  ['weather {town}', 'leather leeds', NONE],
  ['weather {town}', 'whether leeds', NONE],
  ['define {word}', 'defined benefit', NONE],
  ['proton mass', 'photon mass', NONE],
  ['melting point', 'meeting point', NONE],
  [['winter {n}', 'winner {n}'], 'winler 5', NONE],
  // The more literal reading wins, wherever it stands.
  [['sum {text}', 'sum of {n}'], 'sum of 5', { n: 5 }],
  [['sum {text}', 'sum {n}'], 'sum 5', { n: 5 }],
])('%j on "%s" gives %j', ([templates, query, slots]) => {
  expect(matcher(templates)(query)).toEqual(slots);
});

test('Chinese needs no spaces', () => {
  const match = matcher('{town}[的]天气[怎么样]', { language: 'zh' });
  expect(match('请问北京的天气怎么样？')).toEqual({ town: '北京' });
  expect(match('北京 天气')).toEqual({ town: '北京' });
  expect(match('北京天气网')).toBeUndefined();
});

describe('a sentence made from a template', () => {
  const WORDS = ['alpha', 'beta', 'gamma', 'delta', 'éta', '天', '气'];
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.record({ word: fc.constantFrom(...WORDS) }),
      fc.record({ slot: fc.integer({ min: -999, max: 999 }) }),
      fc.record({
        kind: fc.constantFrom('sequence', 'choice', 'optional', 'any order'),
        parts: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
        pick: fc.nat(5),
      }),
    ),
  }));

  /** Gives the template, the words of one way to say it, and the values in those. */
  function write(node, names) {
    if (node.word) return { template: node.word, said: [node.word], values: [] };
    if ('slot' in node) {
      const name = `s${names.push(0)}`;
      // Its own word before each slot leaves only one reading.
      const mark = 'x'.repeat(names.length % 5) + 'y'.repeat(1 + names.length / 5) + 'z';
      return {
        template: `(${mark} {${name}})`,
        said: [mark, String(node.slot)],
        values: [[name, node.slot]],
      };
    }
    const parts = node.parts.map((part) => write(part, names));
    const at = node.pick % parts.length;
    const [separator, taken] = {
      sequence: [' ', parts],
      choice: ['|', [parts[at]]],
      optional: [' ', node.pick % 2 ? parts : []],
      'any order': ['; ', [...parts.slice(at), ...parts.slice(0, at).reverse()]],
    }[node.kind];
    const inner = parts.map(({ template }) => template).join(separator);
    return {
      template: node.kind === 'optional' ? `[${inner}]` : `(${inner})`,
      said: taken.flatMap(({ said }) => said),
      values: taken.flatMap(({ values }) => values),
    };
  }

  test('matches it, gives its slots back, and does not match with a stray word anywhere', () => {
    const polite = fc.constantFrom(['', ''], ['Hi, could you ', ', please?']);
    fc.assert(
      fc.property(tree, polite, fc.nat(), (node, [before, after], stray) => {
        const names = [];
        const { template, said, values } = write(node, names);
        const whole = (typed) => (/^-?\d+$/.test(typed) ? Number(typed) : undefined);
        const match = matcher(`go ${template}`, {
          slots: Object.fromEntries(names.map((_, at) => [`s${at + 1}`, whole])),
        });
        const words = ['go', ...said];
        expect(match(before + words.join(' ').toUpperCase() + after)).toEqual(Object.fromEntries(values));
        expect(match(words.toSpliced(stray % (words.length + 1), 0, 'omega').join(' '))).toBeUndefined();
      }),
      { seed: 21, numRuns: 300 },
    );
  });
});

test.for([
  ['{text} a {more} a {word} b', 'a '.repeat(1000)],
  ['{text} {more} {word} {never}', 'a '.repeat(1000)],
  ['({text}; {more}; [a]; [a a]; {never})', 'a '.repeat(1000)],
  [`${'[a] '.repeat(60)}{never}`, 'a '.repeat(1000)],
  ['{never} {never}', '!'.repeat(2000)],
  ['{never}', 'please '.repeat(285)],
  ['{text} {long} {more}', 'a '.repeat(1000)],
])('the reading that %s does of the longest query is bounded', ([template, query]) => {
  let reads = 0;
  const refuse = () => void reads++;
  const free = { read: (value) => ({ value }), free: true, longest: Infinity };
  const slots = { text: free, more: free, word: free, never: refuse, long: { read: refuse, longest: 2000 } };
  expect(matcher(template, { slots })(query)).toBeUndefined();
  expect(reads).toBeLessThanOrEqual(100_000);
});

test('a word such as "on" goes with what follows it, where two slots could take it', () => {
  const slots = {
    town: (typed) => /^paris( on)?$/.exec(typed)?.[0],
    day: (typed) => /^(on )?friday$/.exec(typed)?.[0],
  };
  expect(matcher('sun {town} [{day}]', { slots })('sun paris on friday')).toEqual({
    town: 'paris',
    day: 'on friday',
  });
});

test.for(['a::1', 'a:1::2', 'a187::2'])('no optional word is taken from the notation %s', (address) => {
  const slots = { address: (typed) => /^[\da-f:]+$/.exec(typed)?.[0] };
  expect(matcher('hosts in [a] {address}', { slots })(`hosts in ${address}`)).toEqual({ address });
});
