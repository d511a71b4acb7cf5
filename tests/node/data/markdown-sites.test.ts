import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderPage } from '../../../src/node/data/formats/markdown/render';
import { escapeHtml, rewriteHtml } from '../../../src/node/data/show/html';
import { serve } from './support';

const same = (address) => address;
const card = (page, isMdx = false) =>
  rewriteHtml(renderPage(page, isMdx), { text: escapeHtml, link: same, picture: same }).replace(
    /\s*\n\s*/g,
    '',
  );
const callout = (label, text) => `<blockquote><p><b>${label}</b></p><p>${text}</p></blockquote>`;

test.each([
  [':::note\nMind it.\n:::\nAfter.', `${callout('Note', 'Mind it.')}<p>After.</p>`],
  [':::tip[Go *on*]{icon="a"}\nNow.\n:::', callout('Go <em>on</em>', 'Now.')],
  ['::: warning Wet paint\nDry.\n:::', callout('Wet paint', 'Dry.')],
  ['/// tip | Hint\nNow.\n///', callout('Hint', 'Now.')],
  ['!!! note "Read"\n\n    This.\n\nAfter.', `${callout('Read', 'This.')}<p>After.</p>`],
  [
    '???+ tip\n    === "Mac"\n\n        Open.',
    '<blockquote><p><b>Tip</b></p><p><b>Mac</b></p><p>Open.</p></blockquote>',
  ],
  ['> [!NOTE]\n> Mind it.', '<blockquote><p><b>Note</b><br>Mind it.</p></blockquote>'],
  ['::: shop.cart\n    options: 1\n\n[TOC]\n\n--8<-- "a.md"\n\nText.', '<p>Text.</p>'],
  ['Tide\n:   Rises.', '<p>Tide</p><dl><dd><p>Rises.</p></dd></dl>'],
  ['So[^1] [^a].\n\n[^1]: Why.', '<p>So<sup>1</sup> [^a].</p><section><sup>1</sup> <p>Why.</p></section>'],
  [':material-check:[Go](a){ .big } ++ctrl+c++', '<p><a href="a">Go</a> <kbd>Ctrl</kbd>+<kbd>C</kbd></p>'],
  ['See [the cart][shop.cart].', '<p>See the cart.</p>'],
  ['<div class="grid" markdown>\n*A*\n</div>', '<section><p><em>A</em></p></section>'],
  ['<details><summary>Why?</summary>So.</details><script>a < b</script>', '<p><b>Why?</b></p>So.'],
  ['{{% alert title="Mind" %}}\nThe *gap*.\n{{% /alert %}}', '<p><strong>Mind</strong>The <em>gap</em>.</p>'],
  ['[Pay]({{< ref "pay.md" >}}){{< video 1 >}}', '<p><a href="pay.md">Pay</a></p>'],
  ['A {{< tooltip text="pod"\n id=1 >}}.', '<p>A pod.</p>'],
  ['{{< highlight go >}}\na *b* c\n{{< /highlight >}}', '<pre><code>a *b* c</code></pre>'],
  ['`{{</* video */>}}`', '<p><code>{{&lt; video &gt;}}</code></p>'],
  ['{% raw %}A{% endraw %}{% comment %}B{% endcomment %}', '<p>A</p>'],
  [
    'import Tabs from "@theme/Tabs";\n\n<Tabs>\n<TabItem value="npm">\nRun.\n</TabItem>\n</Tabs>',
    '<p><b>npm</b></p><p>Run.</p>',
  ],
  ['```mdx-code-block\nimport A from "a";\n```\n\nText.', '<p>Text.</p>'],
])("a site generator's syntax is shown as the site would, or left out: %j", (page, html) => {
  expect(card(page)).toBe(html);
});

test.each([
  ['import {\n  A,\n} from "a"\nexport const b = {\n\n  c: "}",\n}\n\nText.', '<p>Text.</p>'],
  [
    '<Tabs on={[{ a: () => 1 > 0 }]}>\n  <Tab label="Mac">\n    - *One*\n  </Tab>\n</Tabs>',
    '<p><b>Mac</b></p><ul><li><em>One</em></li></ul>',
  ],
  ['<Aside type="tip">Now.</Aside>', '<blockquote><p><b>Tip</b></p>Now.</blockquote>'],
  ['<LinkCard\n  title="Pay"\n\n  href="/pay"\n/>', '<p><b><a href="/pay">Pay</a></b></p>'],
  ['<Code code={`a < b`} />', '<pre><code>a &lt; b</code></pre>'],
  ['{/* no\n\ntext */}\nA{" "}<Icon name="x" />b {props.c}', '<p>A b </p>'],
  ['<div style={{ top: 0 }}>\n  **A**\n</div>', '<section><p><strong>A</strong></p></section>'],
  ['import duties apply to $x_{ab}$ and { this', '<p>import duties apply to $x_{ab}$ and { this</p>'],
])('MDX keeps its words and loses its code: %j', (page, html) => {
  expect(card(page, true)).toBe(html);
});

test.each(['Press <Enter>, or write <your name> in {name}.', 'Either {x=1} or a[i][j], in C++ and ::1.'])(
  'what only looks like such syntax stays: %j',
  (text) => {
    expect(card(text)).toBe(`<p>${escapeHtml(text)}</p>`);
  },
);

test('whatever is in a code block stays as it is written', () => {
  const pieces = [
    ':::note',
    '!!! tip',
    '<Tabs a={1}>',
    '</Tabs>',
    '{{< a >}}',
    '{% a %}',
    '<!-- a -->',
    'import a from "a"',
    '{#a}',
    '\n',
    ' ',
  ];
  const code = fc.array(fc.constantFrom(...pieces)).map((all) => all.join(''));
  const stays = (text, isMdx) => {
    expect(renderPage(`\`\`\`\n${text}\n\`\`\``, isMdx)).toBe(
      `<pre><code>${escapeHtml(text)}\n</code></pre>\n`,
    );
  };
  fc.assert(fc.property(code, fc.boolean(), stays), { seed: 26 });
});

const TITLES = {
  'a.md': ['[![Logo](logo.png)](/)\n\n# Parking\n\nText.', 'Parking'],
  'b.md': ['<h1 align="center">\n  <img src="logo.png"> Bikes\n</h1>\n\nText.', 'Bikes'],
  'c.md': ['## Lunch\n\nText.\n\n### Soup\n\nMore.', 'Lunch'],
  'd.md': ['---\ntitle: 3.10\n---\nText.', '3.10'],
  'e.md': ['##\u00a0Lockers\n\nText.', 'Lockers'],
  'f.md': ['+++\ntitle = "Badges"\n[params]\nx = 1\n+++\nText.', 'Badges'],
  'g.md': ['{\n  "Title": "Lifts"\n}\nText.', 'Lifts'],
  'h.MDX': ['---\n---\nimport A from "a"\n\n# Desks {#tables}\n\nText.', 'Desks'],
  'i.md': ['Out of date.\n\n# Showers\n\nText.', 'Showers'],
  'j/_index.md': ['---\ntitle: Floors\ndescription: Text.\n---\n', 'Floors'],
  'meeting-rooms/index.md': ['Text.', 'meeting rooms'],
};

test.each([false, true])('a page keeps its title, with full_text %s', async (isFullText) => {
  const { ask, titleOf, problems } = await serve({
    ...Object.fromEntries(Object.entries(TITLES).map(([file, [page]]) => [file, page])),
    'k.md': '---\ntitle: Leave\n---\n# Taking time off\n\nText.',
    'l.md': '## Keys\n\nText.\n\n## Cards\n\nMore.',
    'source.json': JSON.stringify({ full_text: isFullText }),
  });
  for (const [, title] of Object.values(TITLES))
    expect((await ask(title))?.data).toMatchObject({ title, body: expect.stringContaining('Text.') });
  expect([await titleOf('leave'), await titleOf('taking time off')]).toEqual(['Leave', 'Leave']);
  expect((await ask('keys')).data.body).toContain('Text.');
  expect(problems()).toEqual([]);
});

test("sections and links lead to the site's own addresses", async () => {
  const { ask } = await serve({
    'source.json': '{"full_text":true,"url":"https://a.example/{route}/#{anchor}"}',
    'index.md': '# Home\n\nHello.',
    'hr/_index.md':
      '# People\n\n## Wages {#pay}\n\nSee [leave](off.md#days) and [home](../index.md).\n\n## Rules\n\n### Dress\n\nAny.',
    'hr/off.md':
      '---\nslug: leave\n---\n# Time off\n\n:::note\n\nEarly.\n\n## Sick days { #ill .wide }\n\nCall.\n:::\n\n<!--\n## Old days\n-->',
  });
  const urlsOf = (...queries) =>
    Promise.all(queries.map(async (query) => (await ask(query))?.meta.sourceUrl));
  expect(await urlsOf('home', 'wages', 'rules', 'sick days', 'old days')).toEqual([
    'https://a.example/',
    'https://a.example/hr/#pay',
    'https://a.example/hr/#rules',
    'https://a.example/hr/leave/#ill',
    undefined,
  ]);
  expect((await ask('wages')).data.body).toContain(
    'href="https://a.example/hr/off/#days">leave</a> and <a href="https://a.example/"',
  );
  expect((await ask('time off')).data.body).not.toContain('&lt;');
});

test('two pages, or two sections, of one heading are each reached', async () => {
  const { ask } = await serve({
    'source.json': '{"full_text":true}',
    'billing.mdx': '# Overview\n\nInvoices.\n\n## Example\n\nFirst.\n\n## Example\n\nSecond.',
    'shipping/_index.md': '# Overview\n\nParcels.',
  });
  const follow = async ({ url }) =>
    (await ask(new URL(url, 'https://a.example').searchParams.get('q'))).data.body.trim();
  const behind = async (query) => Promise.all((await ask(query)).data.items.map(follow));
  expect((await behind('overview')).sort()).toEqual(['<p>Invoices.</p>', '<p>Parcels.</p>']);
  expect((await behind('example')).sort()).toEqual(['<p>First.</p>', '<p>Second.</p>']);
  expect((await ask('billing')).data.body).toContain('Invoices.');
  expect((await ask('shipping')).data.body).toContain('Parcels.');
});
