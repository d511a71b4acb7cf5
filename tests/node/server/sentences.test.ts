import { describe, expect, test } from 'vitest';
import { checkExamples } from '../../../src/node/testing/check-examples';
import { startServer } from './support';

const ENGLISH = `sentences:
  - "boil [an] egg[s] [for] {minutes} [minute[s]]"
  - say: "{firmness} egg"
    set: { minutes: 5 }
lists:
  firmness: { soft: soft|runny }
texts:
  name: Eggs
  time: "{count, plural, one {# minute} other {# minutes}}"
  note: Use a timer
`;
const GERMAN = `sentences: ["ei[er] {minutes} minuten kochen", "{firmness} egg"]
texts: { name: Eier, time: "{count, number} Minuten", note: Mit Uhr }
`;
const EGG = {
  'egg/backend.js': `import { number, result } from 'spice-runtime/kit';
    export default {
      slots: { minutes: number(), firmness: ['soft', 'hard'] },
      handle: ({ slots, t }) => result(t('name'), { title: t('time', { count: slots.minutes ?? 9 }), subtitle: slots.firmness }, { content: 'DDH.egg.note' }),
    };`,
  'egg/note.handlebars': '{{t "note"}}',
  'egg/lang/en.yaml': ENGLISH,
  'egg/lang/de.yaml': GERMAN,
};

async function start(files = {}, options = {}) {
  const server = await startServer({ ...EGG, ...files }, options);
  const say = async (q, lang = 'en-US', page_lang = '') => {
    const { json } = await server.get(`/answers/plain?${new URLSearchParams({ q, page_lang })}`, {
      'accept-language': lang,
    });
    return json()
      .answers.map(({ title, text }) => `${title}: ${text.replaceAll('\n', ' / ')}`)
      .join();
  };
  return { ...server, say };
}

test('a sentence gives its slots, lists and set to handle, and texts to its templates', async () => {
  const { say, log } = await start();
  expect(await say('Could you boil an egg for one minute?')).toBe('Eggs: 1 minute / Use a timer');
  expect(await say('runny egg')).toBe('Eggs: 5 minutes / soft / Use a timer');
  expect(await say('hard egg')).toContain('hard');
  expect(await say('egg salad')).toBe('');
  expect(log()).not.toMatch(/"(warn|error)"/);
});

test("a card is in the query's language if that is not English, else the page's, else the reader's", async () => {
  const { say } = await start();
  const german = 'Eier: 2,5 Minuten / Mit Uhr';
  expect(await say('eier 2,5 minuten kochen', 'de-DE', 'en')).toBe(german);
  expect(await say('boil egg 3', 'de-DE')).toContain('Eier');
  expect(await say('boil egg 3', 'de-DE', 'en')).toContain('Eggs');
  expect(await say('hard egg', 'de-DE', 'en')).toContain('Eggs');
  expect(await say('boil egg 3', 'en-US', 'de')).toContain('Eier');
  expect(await say('boil egg 3', 'fr,de;q=0.5')).toContain('Eier');
  expect(await say('boil egg 3', 'fr')).toContain('Eggs');
});

test("a query is tried in a language only for its readers, its pages, or by the operator's wish", async () => {
  const query = 'ei 3 minuten kochen';
  expect(await (await start()).say(query)).toBe('');
  expect(await (await start({}, { languages: ['de'] })).say(query)).toContain('Eier');
});

test('a language that lacks a text still understands, and its card is wholly in English', async () => {
  const { say, service } = await start({ 'egg/lang/de.yaml': GERMAN.replace(', note: Mit Uhr', '') });
  expect(await say('ei 3 minuten kochen', 'de')).toBe('Eggs: 3 minutes / Use a timer');
  const [{ faults }] = await checkExamples(service.site.plugins.get('egg').backend);
  expect(faults.join()).toContain('"note" is missing');
});

test('the location hook waits until a plugin needs it', async () => {
  let calls = 0;
  const { say } = await start({}, { location: () => void calls++ });
  await say('egg salad');
  expect(calls).toBe(0);
});

test('a slot that throws costs only its own plugin', async () => {
  const { say, log } = await start({
    'pan/backend.js': `export default { slots: { size() { throw new Error('no pan') } }, handle: () => 'Pan' };`,
    'pan/lang/en.yaml': 'sentences: ["{size} egg"]',
  });
  expect(await say('hard egg')).toMatch(/^Eggs[^,]*$/);
  expect(log()).toContain('no pan');
});

describe('a faulty language file is named with its line and the fix, and costs only itself', () => {
  test.for([
    ['sentences:\n  - ei\n  - [das] ei', /de.yaml:3: broken YAML.*Put quotes/],
    ['sentences:\n  - {minutes}', /de.yaml:2: a sentence must be text. Put quotes/],
    ['sentences:\n  - ei (hart|weich', /de.yaml:2: .*a \( is not closed. Add its \)/],
    ['sentences:\n  - ei\n  - ei {minuts}', /de.yaml:3: .*no slot \{minuts\}. Did you mean "minutes"/],
    ['sentences:\n  - ei <kochen>', /de.yaml:2: .*no rule <kochen>. Add it to "rules"/],
    ['sentences: [ei <x>]\nrules:\n  x: a <x>', /de.yaml:3: .*<x> is part of itself/],
    ['sentences:\n  - "[ei]"', /de.yaml:2: .*every part of it is optional/],
    ['sentences:\n  - say: ei\n    set: { firmness: firm }', /de.yaml:2: .*Use one of: soft, hard/],
    [
      'sentences: ["ei {firmness}"]\nlists:\n  firmness:\n    sofft: weich',
      /de.yaml:4: .*Did you mean "soft"/,
    ],
    ['\nsentence: [ei]', /de.yaml:2: .*Did you mean "sentences"/],
    [
      'texts:\n  name: "{count, plural, one {Ei}}"',
      /de.yaml:2: the text "name" is no ICU message: missing other clause/,
    ],
    ['version: 2', /de.yaml:1: this Spice reads version 1/],
  ])('%j', async ([yaml, message]) => {
    const { say, service } = await start({ 'egg/lang/de.yaml': yaml });
    expect(service.site.errors).toMatchObject([
      { plugin: 'egg', error: { message: expect.stringMatching(message) } },
    ]);
    expect(await say('hard egg', 'de')).toContain('Eggs');
  });
});

test('examples and never are run, and a miss names the nearest sentence and its word', async () => {
  const more = `examples:
  runny egg: { firmness: soft, minutes: 5 }
  boil egg 3: { minutes: 4 }
  boil an egg gently: {}
never: [egg salad, hard egg]`;
  const { service } = await start({ 'egg/lang/en.yaml': ENGLISH + more });
  const checked = await checkExamples(service.site.plugins.get('egg').backend);
  expect(checked.map(({ faults }) => faults.join(' '))).toEqual([
    '',
    'Expected {minutes} to be 4, but it is 3.',
    expect.stringMatching(/The nearest is "boil .*line 2\). It fails at "gently"/),
    '',
    'Expected no answer, but "{firmness} egg" on line 3 takes it.',
  ]);
});
