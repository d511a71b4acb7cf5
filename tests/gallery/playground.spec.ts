import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './support';

const readBuilt = (path) => JSON.parse(readFileSync(`dist/gallery/_gallery/${path}.json`, 'utf8'));
const withFile = (pattern) =>
  readBuilt('catalog')
    .examples.map(({ slug }) => ({ slug, ...readBuilt(`examples/${slug}`) }))
    .find(({ plugins }) => plugins.length === 1 && plugins[0].files.some((path) => pattern.test(path)));

const barOf = (page) => page.frameLocator('iframe').locator('spice-bar');

async function rewrite(page, file, text) {
  const editor = page.getByRole('region', { name: 'Editor' });
  await editor.getByRole('tab', { name: file }).click();
  await editor.getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('the editor loads only in the playground, and the answer follows each kind of file', async ({
  page,
  faults,
}) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('?example=repo');
  await expect(page.locator('spice-bar')).toBeVisible();
  expect(requested.join()).not.toContain('playground');
  await page.getByRole('link', { name: 'Playground' }).click();

  const bar = barOf(page);
  await rewrite(page, 'sample.json', '{ "full_name": "left-frond" }');
  await expect(bar).toContainText('left-frond');
  await expect(page.getByRole('group', { name: 'Items' })).toContainText('"title": "left-frond"');
  await rewrite(page, 'content.handlebars', '<p class="mine">Get {{full_name}}</p>');
  await expect(bar.locator('.mine')).toHaveText('Get left-frond');
  await rewrite(page, 'repo.css', '.mine, body { color: rgb(1, 2, 3) }');
  await expect(bar.locator('.mine')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.frameLocator('iframe').locator('body')).not.toHaveCSS('color', 'rgb(1, 2, 3)');
  await rewrite(
    page,
    'repo.js',
    "const ddg_spice_repo = (data) => Spice.add({ data, normalize: () => null, templates: { group: 'text' } });",
  );
  await expect(page.getByRole('group', { name: 'Items' })).toContainText(
    'Every item was dropped: 1 by normalize.',
  );
  await expect(bar).toHaveCount(0);
  expect(faults).toEqual([]);
});

test('errors name their line, and lead to it', async ({ page }) => {
  await page.goto('?playground=repo');
  const error = page.locator('.g-notice--error');
  await expect(barOf(page)).toContainText('tide-tables');
  await rewrite(page, 'sample.json', '{\n"name": "a",\n"version" 1\n}');
  await expect(error).toContainText('repo/sample.json:3 broken JSON');
  await expect(barOf(page)).toContainText('tide-tables');
  await rewrite(page, 'sample.json', '{ "full_name": "a" }');
  await rewrite(page, 'content.handlebars', '<p>\n\n{{name</p>');
  await expect(error).toContainText('repo/content.handlebars:3');
  await rewrite(page, 'content.handlebars', '{{name}}');
  await rewrite(page, 'repo.js', 'function ddg_spice_repo(data) {\n  data.no.such;\n}');
  await expect(error).toContainText(/repo\/repo\.js:2 .*TypeError/);
  await page.getByRole('tab', { name: 'repo.css' }).click();
  await error.getByRole('button').click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('  data.no.such;');
  await rewrite(page, 'repo.js', 'function renamed() {}');
  await expect(error).toContainText('ddg_spice_repo is not defined');
});

test('compiles TypeScript', async ({ page }) => {
  const { slug, plugins } = withFile(/\.ts$/);
  const { name } = plugins[0];
  await page.goto(`?playground=${slug}`);
  await expect(barOf(page)).toBeVisible();
  const script = (title) => `import type { X } from 'x';\ninterface Card { title: string }
    const ddg_spice_${name} = (): void => Spice.add<Card>({ data: { title: ${title} }, templates: { group: 'text' } });`;
  await rewrite(page, `${name}.ts`, script("'Typed' as string"));
  await expect(barOf(page)).toContainText('Typed');
  await rewrite(page, `${name}.ts`, script('as as as as'));
  await expect(page.locator('.g-notice--error')).toContainText(`${name}.ts:3`);
});

test("edits a Goodie's structured answer", async ({ page }) => {
  await page.goto(`?playground=${withFile(/structured answer$/).slug}`);
  await expect(barOf(page)).toBeVisible();
  await rewrite(
    page,
    'structured answer',
    '{ "data": { "title": "Edited" }, "templates": { "group": "text" } }',
  );
  await expect(barOf(page)).toContainText('Edited');
});

test('switches width, theme and direction', async ({ page }) => {
  await page.goto('?playground=hacker-news');
  const bar = barOf(page);
  await expect(bar).not.toHaveClass(/is-mobile|dark-bg/);
  for (const name of ['Phone', 'Dark', 'RTL']) await page.getByRole('radio', { name }).check();
  await expect(bar).toHaveClass(/is-mobile/);
  await expect(bar).toHaveClass(/dark-bg/);
  await expect(bar).toHaveCSS('direction', 'rtl');
  await expect(page.locator('iframe')).toHaveCSS('width', '375px');
  await expect(bar).toBeInViewport({ ratio: 1 });
});

test.describe("on a server that sends script-src 'self' with the preview too", () => {
  test.use({ strictFiles: /./ });

  test('says what to allow', async ({ page }) => {
    await page.goto('?playground=repo');
    await expect(page.getByText("Allow 'unsafe-eval' for preview.html.")).toBeVisible();
  });
});

test('a script that imports runs as it was built, and the page says that it cannot be edited', async ({
  page,
}) => {
  await page.goto('?playground=word-score');
  await expect(page.getByText('word_score.js cannot be edited here.')).toBeVisible();
  await barOf(page).getByRole('textbox').fill('quiz');
  await expect(barOf(page)).toContainText('22');
});

test('the preview outlives a click on its link, and edits outlive a reload until they are undone', async ({
  page,
  context,
}) => {
  await context.route('https://**', (route) => route.fulfill({ body: 'Elsewhere' }));
  await page.goto('?playground=repo');
  await rewrite(page, 'content.handlebars', '<a href="https://example.org/">Leave</a>');
  await barOf(page).getByRole('link', { name: 'Leave' }).click();
  await page.bringToFront();
  await rewrite(page, 'content.handlebars', 'Still here');
  await expect(barOf(page)).toContainText('Still here');
  await page.reload();
  await expect(barOf(page)).toContainText('Still here');
  await page.getByRole('button', { name: 'Undo all edits' }).click();
  await expect(page.getByRole('button', { name: 'Undo all edits' })).toBeHidden();
  await expect(barOf(page)).not.toContainText('Still here');
});

test('a slip is told of, and an error leads to its own line', async ({ page }) => {
  const script = (templates) =>
    `function ddg_spice_repo(data) {\n  Spice.add({ data, templates: ${templates} });\n}`;
  const notices = page.locator('.g-workbench .g-notices');
  await page.goto('?playground=repo');
  for (const [file, text, told] of [
    ['content.handlebars', 'One\n{{#if name}}\nthree\nfour', /content.handlebars:2.*never closed/],
    ['content.handlebars', 'One\ntwo\n{{> nope}}', /content.handlebars:3.*nope/],
    ['repo.js', script("{ group: 'txet' }"), /txet.*"text"/],
    [
      'repo.js',
      script("{ group: 'text', options: { content: Spice.repo.contnet } }"),
      /repo.js:2.*Did you mean "content"/,
    ],
    ['repo.js', 'function ddg_spice_repo() {}', /neither Spice.add nor Spice.failed/],
  ]) {
    await rewrite(page, file, text);
    await expect(notices).toContainText(told);
  }
});
