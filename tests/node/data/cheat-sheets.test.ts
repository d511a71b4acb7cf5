import { expect, test } from 'vitest';
import { keyParts } from '../../../src/node/data/show/key-caps';
import { serve, sheet } from './support';

const SHEETS = {
  'json/ink-pen.json': sheet('ink-pen', { aliases: ['quill'] }),
  'json/language/elvish.json': sheet('elvish', { template_type: 'language' }),
};

test("a sheet answers only to its own type's triggers", async () => {
  const { titleOf } = await serve(SHEETS);
  const answered = [
    'INK  pen Cheat Sheet?',
    'quill default shortcuts',
    'help quill',
    'english to elvish phrases',
  ];
  expect(await Promise.all(answered.map(titleOf))).toEqual(['ink-pen', 'ink-pen', 'ink-pen', 'elvish']);
  for (const query of [
    'quill',
    'cheat sheet',
    'quill commands',
    'elvish help',
    'quill quick cheat sheet',
    'ink-pen keys',
  ]) {
    expect(await titleOf(query), query).toBeUndefined();
  }
});

test('triggers.yaml takes the place of the usual triggers', async () => {
  const yaml = `categories: { usual: { end: [crib] }, runes: { start: [runes of], ignore: [old] } }
template_map: { keyboard: [usual], language: [usual] }
custom_triggers: { elvish_cheat_sheet: { additional_categories: [runes], triggers: { any: [lore] } } }`;
  const { titleOf } = await serve({ ...SHEETS, 'triggers.yaml': yaml });
  const queries = [
    'quill crib',
    'runes of old elvish',
    'elvish lore',
    'crib quill',
    'quill lore',
    'quill cheat sheet',
  ];
  expect(await Promise.all(queries.map(titleOf))).toEqual([
    'ink-pen',
    'elvish',
    'elvish',
    undefined,
    undefined,
    undefined,
  ]);
});

test('a bad sheet or section is reported, and slips of real sheets are forgiven', async () => {
  const rows = [
    { key: 'A', value: 65, link: 'javascript:go()' },
    { key: 'B', vaL: 'b', link: 'https://b.example' },
  ];
  const { ask, problems } = await serve({
    'broken.json': '{\n"id": "broken_cheat_sheet",\n}',
    'renamed.json': sheet('other'),
    'teams.json': sheet('teams', {
      template_type: 'link',
      metadata: { sourceURL: ' a.example/keys' },
      section_order: ['Files', 'Gone'],
      sections: { Files: rows },
    }),
  });
  expect(problems()).toEqual([
    expect.stringMatching(/^broken.json:3: broken JSON.*remove the comma/),
    `renamed.json:2: "id" must be "renamed_cheat_sheet", after the file's name.`,
    'teams.json:7: "sections" has no list of rows for "Gone".',
  ]);
  const { data, meta } = await ask('teams cheat sheet');
  expect(meta.sourceUrl).toBe('https://a.example/keys');
  expect(data.sections).toEqual([
    {
      name: 'Files',
      rows: [
        { key: 'A', val: '65' },
        { key: 'B', val: 'b', url: 'https://b.example/' },
      ],
    },
  ]);
});

test.each([
  ['[Ctrl] ( [L] / {P} )', '«Ctrl» ( «L» / «P» )'],
  ['[Ctrl] [\\]] [\\\\] [&#93;]', '«Ctrl» «]» «\\» «]»'],
  ['[abc]', '«[abc]»'],
  ['if \\{ x \\} \\n\t<b>', '«if { x } \\n  <b>»'],
  ['[a [b]] c] [d', '«a [b]» c «d»'],
  ['[F1]', '«F1»', true],
  ['[Ctrl]+[C]', '«Ctrl»+«C»', true],
  ['[', '«[»', true],
  ['', ''],
])('the key %j is drawn as %s', (key, drawn, isKeyboard = false) => {
  expect(
    keyParts(key, isKeyboard)
      .map(({ text, isBox }) => (isBox ? `«${text}»` : text))
      .join(''),
  ).toBe(drawn);
});
