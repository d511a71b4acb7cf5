import { expect, test } from '../results-page';

const addPlaces = (count) =>
  addText({
    data: numbered(count, (n) => ({
      name: `Quay ${n}`,
      lat: `48.${n}`,
      lon: -4 - n / 10,
      address: `${n} Harbour Road`,
      phone: '+33 1 23',
      hours: { Mon: '9-5' },
    })),
    templates: { group: 'places' },
    sort_fields: { north: (a, b) => b.lat - a.lat, south: (a, b) => a.lat - b.lat },
  });

test('pins follow tiles, by keyboard too, and no map tiles are requested', async ({
  open,
  page,
  bar,
  tiles,
  requests,
}) => {
  await open();
  await page.evaluate(addPlaces, 3);
  await bar.getByRole('button', { name: '2. Quay 2' }).press('Enter');
  await expect(tiles.nth(1).getByRole('link', { name: '+33 1 23' })).toHaveAttribute('href', 'tel:+33123');
  await tiles.last().click();
  await expect(bar.getByRole('button', { pressed: true })).toHaveAccessibleName('3. Quay 3');
  await bar.getByLabel('Sort by').selectOption('north');
  await expect(bar.getByRole('button', { name: '1. Quay 3' })).toBeInViewport();
  await expect(tiles.first()).toContainText('1Quay 3');
  expect(requests.filter((url) => !url.startsWith('http://localhost/'))).toEqual([]);
});

test('the map is fetched only once there is a pin for it', async ({ open, page, bar, requests }) => {
  await open();
  const add = (data) => addText({ data, templates: { group: 'places' }, allowMultipleCalls: true });
  await page.evaluate(add, [{ name: 'Quay' }, { name: 'Pier' }]);
  await expect(page.locator('script[src*="maps"]')).toHaveCount(0);
  expect(requests.join()).not.toContain('maps');
  await page.evaluate(add, [{ name: 'Slip', lat: 48, lon: -4 }]);
  await expect(bar.getByRole('button', { name: '3. Slip' })).toBeVisible();
});

test('one place is a card beside its map, with the tiles and credit that the page sets', async ({
  open,
  page,
  bar,
  requests,
}) => {
  await page.clock.setFixedTime('2024-06-18T12:00:00Z');
  await open();
  await page.evaluate(() =>
    Spice.configure({ mapTiles: '/map/{z}/{x}/{y}.png', mapAttribution: '© <a href="/who">Mappers</a>' }),
  );
  await page.evaluate(addPlaces, 1);
  await expect(bar.getByRole('img', { name: 'Quay 1' })).toBeVisible();
  await expect(bar.getByRole('link', { name: 'Mappers' })).toBeVisible();
  await expect.poll(() => requests.join()).toContain('/map/15/');
  await expect(bar.getByText('Could not load')).toHaveCount(0);
  await bar.getByText('Today: Closed').click();
  await expect(bar.getByRole('row').first()).toHaveText('Mon9-5');
});

test('a map whose tiles fail says so, and keeps its pin', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => Spice.configure({ mapTiles: '/missing/{z}/{x}/{y}.png' }));
  await page.evaluate(addPlaces, 1);
  await expect(bar.getByText('Could not load the map')).toBeVisible();
  await expect(bar.getByRole('img', { name: 'Quay 1' })).toBeVisible();
});

/** Thirty seconds of silence. */
function wave() {
  const header = Buffer.from(
    'RIFF____WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data____',
    'latin1',
  );
  header.writeUInt32LE(240_036, 4);
  header.writeUInt32LE(240_000, 40);
  return Buffer.concat([header, Buffer.alloc(240_000, 128)]);
}
const sounds = { routes: { '/sound': (route) => route.fulfill({ contentType: 'audio/wav', body: wave() }) } };

test('audio tiles play one at a time, and say when they cannot', async ({
  open,
  page,
  bar,
  tiles,
  requests,
}) => {
  await open(sounds);
  await page.evaluate(() =>
    addText({
      data: numbered(3, (n) => ({
        streamURL: n < 3 ? `/audio/?u=/sound${n}` : '/missing',
        duration: 30_000,
      })),
      templates: { item: 'audio_item' },
    }),
  );
  expect(requests.join()).not.toContain('sound');
  await tiles.first().getByText('Tide 1').click();
  await expect(tiles.first()).toContainText('0:01');
  await bar.getByRole('button', { name: 'Play Tide 2' }).click();
  await expect(bar.getByRole('button', { name: 'Play Tide 1', pressed: false })).toBeVisible();
  await expect(bar.getByRole('button', { name: 'Play Tide 2', pressed: true })).toBeVisible();
  await bar.getByRole('button', { name: 'Play Tide 3' }).click();
  await expect(tiles.last()).toContainText('Cannot play');
});

test('a PlayButton plays and pauses, also when a plugin starts it', async ({ open, page, bar }) => {
  await open(sounds);
  await page.evaluate(() => {
    addText({ data: { title: 'Tide' } });
    const button = new DDG.Views.PlayButton({ url: '/sound', after: Spice.getDOM('tides').find('h2') });
    Spice.getDOM('tides').one('click', '.js-play-btn', () => button.play());
  });
  const button = bar.getByRole('button', { name: 'Play' });
  for (const isPlaying of ['true', 'false']) {
    await button.click();
    await expect(button).toHaveAttribute('aria-pressed', isPlaying);
  }
});

test('SoundManager plays through the browser, with nothing to fetch', async ({ open, page, requests }) => {
  await open(sounds);
  await page.mouse.click(5, 5);
  const position = await page.evaluate(
    () =>
      new Promise((resolve) => {
        nrj('soundmanager2/script/soundmanager2.js', true);
        const manager = new SoundManager();
        const whileplaying = function () {
          if (this.position) resolve(this.durationEstimate);
        };
        manager.onready(() => manager.createSound({ id: 'a', url: '/audio/?u=/sound', whileplaying }).play());
      }),
  );
  expect(position).toBe(30_000);
  expect(requests.join()).not.toContain('soundmanager2');
});
