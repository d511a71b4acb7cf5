import { expect, seenText, test } from '../results-page';
import { GROUPS } from '../../../src/shared/answer/groups';

test('in every group one result is a whole answer, and several are tiles', async ({
  open,
  page,
  bar,
  tiles,
}) => {
  await open();
  for (const group of Object.keys(GROUPS)) {
    const show = (keep) =>
      page.evaluate(
        ([group, keep]) => {
          Spice.clear();
          const data = numbered(3, (n) => ({ n, heading: `Tide ${n}`, name: `Tide ${n}` }));
          const options = group === 'base' ? { content: ({ title }) => title } : {};
          addText({ data, normalize: ({ n }) => n <= keep && {}, templates: { group, options } });
        },
        [group, keep],
      );
    await show(1);
    await expect(tiles, group).toHaveCount(0);
    expect(await seenText(bar), group).toContain('Tide 1');
    expect(await seenText(bar), group).not.toMatch(/undefined|NaN|object/);
    await show(3);
    await expect(tiles, group).toHaveCount(3);
    await tiles.last().click();
    expect(await seenText(bar), group).toContain('Tide 3');
  }
});

test('with no detail template, one item is a tile', async ({ open, page, tiles }) => {
  await open();
  await page.evaluate(() => addText({ data: { title: 0 }, templates: { group: 'text', detail: false } }));
  await expect(tiles).toHaveText(['0']);
});

test('Show More appears only when the clamp hides something', async ({ open, page, bar }) => {
  await open();
  const show = (words) =>
    page.evaluate((words) => {
      Spice.clear();
      addText({ data: { title: 'Tide', description: 'water '.repeat(words) }, templates: { group: 'info' } });
    }, words);
  const height = async () => (await bar.boundingBox()).height;
  await show(5);
  await expect(bar.getByRole('button', { name: 'Show More' })).toBeHidden();
  await show(300);
  const clamped = await height();
  await bar.getByRole('button', { name: 'Show More' }).click();
  expect(await height()).toBeGreaterThan(clamped + 100);
  await bar.getByRole('button', { name: 'Show Less' }).click();
  expect(await height()).toBe(clamped);
});

test('the infobox shows each kind of entry, and expands on its own', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    const infoboxData = [
      { heading: 'Port' },
      { label: 'Berths', value: 0 },
      { label: 'Site', value: 'port.example', url: 'https://port.example/' },
      { url: '/chart', urlTitle: '<b>Chart</b>' },
      { label: 'Depth', value: [{ label: 'Low', value: '3 m' }] },
      ...numbered(8, (n) => ({ label: `Quay ${n}` })),
    ];
    addText({ data: { title: 'Brest', infoboxData } });
  });
  const box = bar.locator('.zci__aux');
  expect(await seenText(box)).toMatch(/^Port Berths 0 Site port.example Chart Depth Low: 3 m Quay 1/);
  await expect(box.getByRole('link')).toHaveCount(2);
  await expect(box.getByText('Quay 8')).not.toBeInViewport();
  await box.getByRole('button', { name: 'Show More' }).click();
  await expect(box.getByText('Quay 8')).toBeInViewport();
});

test('a record shows the chosen keys in order, and a list draws each element', async ({
  open,
  page,
  bar,
}) => {
  await open();
  await page.evaluate(() => {
    const data = {
      record_data: { Ebb: 0, Flood: '<4 m>', Slack: '', Hidden: 1 },
      record_keys: ['Flood', 'Slack', 'Ebb'],
      list: [['a', 'b'], ['c']],
    };
    const moreText = ['Updated daily', { text: 'Terms', href: '/terms' }];
    addText({
      data,
      templates: {
        group: 'list',
        options: { content: 'record', list_content: (row) => row.join('+'), moreText },
      },
    });
  });
  expect(await seenText(bar.getByRole('tabpanel'))).toBe('Flood <4 m> Ebb 0 a+b c Updated dailyTerms');
});

for (const width of [320, 1280]) {
  test(`long unbroken text wraps at ${width} px`, async ({ open, page, bar }) => {
    await page.setViewportSize({ width, height: 800 });
    await open();
    await page.evaluate(() => addText({ data: { title: '0123456789abcdef'.repeat(6) } }));
    await expect(bar.getByRole('heading')).toBeInViewport({ ratio: 1 });
    expect(await bar.getByRole('heading').evaluate((title) => title.scrollWidth - title.clientWidth)).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test('entities are decoded once and escaped once', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() =>
    addText({
      data: {
        title: DDG.unescape('Salt &amp; pepper&#39;s caf&eacute;'),
        subtitle: DDG.unescape('&amp;lt;'),
      },
    }),
  );
  expect(await seenText(bar.getByRole('tabpanel'))).toBe("Salt & pepper's café &lt;");
});

test('the DDG functions that parse HTML load and run nothing', async ({ open, page, requests }) => {
  await open();
  const results = await page.evaluate(() => {
    const html = '<a href="/go">Go</a> - see <img src="/seen.png" onerror="window.hit=1">it';
    return [
      DDG.unescape(null),
      DDG.unescape(`${html}<iframe src="https://video.example/">x</iframe>`),
      ...[undefined, 'text', 'rest'].map((part) => DDG.parse_link(html, part)),
      DDG.$exec_template('stars', { rating: 3.9 }).attr('class'),
    ];
  });
  expect(results).toEqual(['', 'Go - see it', 'http://localhost/go', 'Go', 'see it', 'stars stars--3-5']);
  expect(requests.filter((url) => url.includes('seen'))).toEqual([]);
});

test('a redraw keeps an expanded card expanded, and the focus where it was', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    const onItemShown = (item) => (window.shown = item);
    addText({
      data: { title: 'Tide', description: 'water '.repeat(300) },
      meta: { rerender: ['title'] },
      templates: { group: 'info' },
      onItemShown,
    });
  });
  await bar.getByRole('button', { name: 'Show More' }).press('Enter');
  await page.evaluate(() => shown.set('title', 'Ebb'));
  await expect(bar.getByRole('heading')).toHaveText('Ebb');
  await expect(bar.getByRole('button', { name: 'Show Less' })).toBeFocused();
});

test('a lone result with a subtitle has no tab, until another answer comes', async ({ open, page, bar }) => {
  await open();
  const addResult = (data) =>
    page.evaluate((data) => addText({ data, templates: { group: 'result' } }), data);
  await addResult({ title: '5 m' });
  await expect(bar.getByRole('tab')).toHaveText('Tides');
  await page.evaluate(() => Spice.clear());
  await addResult({ title: '5 m', subtitle: 'High water' });
  await expect(
    bar.getByRole('region', { name: 'Instant answers' }).getByRole('group', { name: 'Tides' }),
  ).toBeVisible();
  await expect(bar.getByRole('tablist')).toHaveCount(0);
  await page.evaluate(() => addText({ id: 'wind', name: 'Wind', data: { title: 'Calm' } }));
  await expect(bar.getByRole('tab')).toHaveText(['Tides', 'Wind']);
  await expect(bar.getByRole('tabpanel', { name: 'Tides' })).toContainText('5 m');
});

for (const dir of ['ltr', 'rtl']) {
  for (const [subtitle, fromTheLeft] of [
    ['٣:٠٠ م New York → Cairo', ['٣:٠٠', 'New York', 'Cairo']],
    [
      ['Sunset', 'القاهرة', '17:05', 'دبي'],
      ['Sunset', 'القاهرة', '17:05', 'دبي'],
    ],
    [
      ['غروب الشمس', 'Cairo', 'Dubai'],
      ['Dubai', 'Cairo', 'غروب'],
    ],
  ]) {
    test(`the parts of "${subtitle}" keep their order on a page that is ${dir}`, async ({
      open,
      page,
      bar,
    }) => {
      await open({ dir });
      await page.evaluate(
        (subtitle) => addText({ data: { title: '5', subtitle }, templates: { group: 'result' } }),
        subtitle,
      );
      const lefts = await bar.locator('.c-result__sub').evaluate((line, words) => {
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        const texts = [];
        while (walker.nextNode()) texts.push(walker.currentNode);
        return words.map((word) => {
          const text = texts.find(({ data }) => data.includes(word));
          const range = new Range();
          range.setStart(text, text.data.indexOf(word));
          range.setEnd(text, text.data.indexOf(word) + word.length);
          return range.getBoundingClientRect().x;
        });
      }, fromTheLeft);
      expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
      expect(lefts[0] > 640).toBe(dir === 'rtl');
    });
  }
}
