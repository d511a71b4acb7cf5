// Generated texts, asked through the loader, copied with the button, and compared with what coreutils gives.
import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, LOADER, test } from '../browser/site';

const firstWord =
  (program, ...args) =>
  (input) =>
    String(execFileSync(program, args, { input })).split(/\s/)[0];
const base64 = firstWord('base64', '--wrap=0');
const TOOLS = {
  md5: firstWord('md5sum'),
  sha1: firstWord('sha1sum'),
  'SHA-256': firstWord('sha256sum'),
  'base64 encode': base64,
};

const word = fc.constantFrom(
  'For',
  'Of',
  'Hash',
  'To',
  'Élise',
  'a',
  'x=1&y',
  '<b>',
  ':pass',
  '-5',
  '¿Qué?',
  '漢字',
  '😀',
  'Please',
  '1,5',
);
const gap = fc.constantFrom(' ', ' ', '  ', '   ', '\u00a0', '\t', ' \u3000');
const bare = fc
  .tuple(word, fc.array(fc.tuple(gap, word), { minLength: 1, maxLength: 3 }))
  .map((parts) => parts.flat(2).join(''));
/** How it is typed, and the text that this means. */
const given = fc.oneof(
  bare.map((text) => [`Z ${text}`, `Z ${text}`]),
  bare.map((text) => [`For ${text} Z`, `For ${text} Z`]),
  fc
    .tuple(bare, fc.constantFrom('""', "''", '“”'), gap)
    .map(([text, [open, close], pad]) => [open + pad + text + close, pad + text]),
);

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.skip(Boolean(spawnSync('sha256sum', ['--version']).error), 'GNU coreutils is not installed.');

test('hashes and Base64 are those of the text as it was typed', async ({ page, site }) => {
  await site.restart({ library: ['hash', 'base64'] });
  await site.open(`<spice-answers></spice-answers>${LOADER}`);
  await page.evaluate(() => customElements.whenDefined('spice-answers'));
  async function copied(query) {
    await page
      .locator('spice-answers')
      .evaluate((element, typed) => ((element.query = typed), element.ready), query);
    await page.locator('spice-bar:not([data-drawn]) .js-copy').first().click();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  for (const [tool, [typed, text]] of fc.sample(fc.tuple(fc.constantFrom(...Object.keys(TOOLS)), given), {
    seed: 22,
    numRuns: 16,
  })) {
    expect(await copied(`${tool} ${typed}`), `${tool} ${typed}`).toBe(TOOLS[tool](text));
    if (tool.startsWith('base64')) expect(await copied(`base64 decode ${base64(text)}`)).toBe(text);
  }
});
