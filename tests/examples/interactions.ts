import { expect } from 'spice-runtime/testing';

export const tilesOf = (bar) => bar.locator('.tile:not(.tile--m)');
const paneOf = (bar) => bar.getByRole('group', { name: 'Details' });
const link = (scope, name) => scope.getByRole('link', { name });
const button = (scope, name) => scope.getByRole('button', { name });

/** A corner of a tile, as its middle may be a link. */
const clickTile = (bar, index) =>
  tilesOf(bar)
    .nth(index)
    .click({ position: { x: 12, y: 12 } });

async function expectSound(play) {
  await play.click();
  await expect
    .poll(() => play.evaluate((element) => Number(element.style.getPropertyValue('--progress'))))
    .toBeGreaterThan(0);
}

const expectRepoLink = (bar) =>
  expect(link(bar, 'More at GitHub')).toHaveAttribute('href', 'https://github.com/example/tide-tables');

/** What each example is there to show, beyond the texts in its first case. By slug. */
export const interactions = {
  repo: expectRepoLink,
  'repo-render': expectRepoLink,
  'repo-nra': expectRepoLink,

  async 'hacker-news'(bar) {
    const first = tilesOf(bar).first();
    await expect(first).toContainText('1,204 pts');
    await expect(first.locator('time')).toHaveText(/ ago$|^in /);
    await bar.getByLabel('Sort by').selectOption('Newest');
    await expect(first).toContainText('A million small SQLite databases');
    await bar.getByLabel('Sort by').selectOption('Comments');
    await expect(link(first, 'Ask HN')).toHaveAttribute('href', /news\.ycombinator\.com\/item\?id=\d+$/);
    await expect(link(first, '512 comments')).toBeVisible();
  },

  xkcd: (bar) => expect(bar.getByRole('img', { name: /A search box says/ })).toBeVisible(),

  async tabs(bar) {
    await expect(bar.getByRole('tab')).toHaveCount(2);
    await expect(bar.getByRole('tab', { selected: true })).toHaveText('NATO alphabet');
    await bar.getByRole('tab', { name: 'Morse code' }).click();
    await expect(bar.getByText('... --- ...')).toBeVisible();
    await expect(bar.getByText('Sierra Oscar Sierra')).toBeHidden();
  },

  fallback: (bar) => expect(bar.getByRole('tab')).toHaveText(['Word score']),

  species: (bar) =>
    expect(bar.locator('.infobox .info')).toHaveText([
      /At a glance/,
      /Group\s*Aves/,
      /Genus\s*Fratercula/,
      /Status/,
    ]),

  poem: (bar) => expect(bar.getByRole('listitem')).toHaveText([/The sea.*the shore/, /A crab.*by four/]),

  planets: (bar) =>
    expect(bar.getByRole('row')).toHaveText([/Diameter\s*6,792 km/, /From the Sun/, /Year/, /Gravity/]),

  async 'word-score'(bar) {
    await bar.getByLabel('Word', { exact: true }).fill('quiz');
    await expect(bar).toContainText(/22\s+points/);
    await expect(bar).toContainText('Q 10 + U 1');
  },

  'github-status': (bar) => expect(bar.locator('img').first()).toHaveAttribute('src', /\/well\.svg$/),

  iss: (bar) =>
    expect(
      bar.getByRole('group', { name: 'Map' }).getByRole('img', { name: 'International Space Station' }),
    ).toBeVisible(),

  async 'space-news'(bar) {
    await expect(tilesOf(bar)).toHaveCount(6);
    await button(bar, 'Load more').click();
    // The second page repeats one article.
    await expect(tilesOf(bar)).toHaveCount(8);
    await expect(button(bar, 'Load more')).toHaveCount(0);
    await clickTile(bar, 7);
    await expect(paneOf(bar)).toContainText('water vapour');
    await button(paneOf(bar), 'Previous').click();
    await expect(link(paneOf(bar), 'Read at Orbit Daily')).toHaveAttribute('href', /eclipse$/);
  },

  async shop(bar) {
    await bar.getByLabel('Sort by').selectOption('Lowest price');
    await clickTile(bar, 0);
    await expect(paneOf(bar)).toContainText('$39.99');
    await expect(link(paneOf(bar), 'View product')).toHaveAttribute('href', /products\/5$/);
  },

  async recipes(bar) {
    await button(bar.getByRole('group', { name: 'Topics' }), 'Seafood').click();
    await expect(tilesOf(bar)).toHaveText([/Prawn/, /Salmon/]);
    await clickTile(bar, 0);
    await expect(paneOf(bar)).toContainText('Steep lemongrass');
  },

  async 'tv-shows'(bar) {
    await expect(button(bar, 'Knitting Hour')).toHaveCount(0);
    await button(bar, 'Night Ferry').click();
    await expect(paneOf(bar)).toContainText('Drama, Mystery');
    await expect(paneOf(bar).locator('b')).toHaveText('not on the list');
  },

  async photos(bar) {
    const { width, height } = await button(bar, 'Ridges at dawn').boundingBox();
    expect(width / height).toBeCloseTo(2400 / 1600, 1);
    await button(bar, 'Pines below the pass').click();
    await expect(paneOf(bar)).toContainText('1600 × 2000');
    await expect(link(paneOf(bar), 'View file')).toHaveAttribute('href', /pines\.svg$/);
  },

  async videos(bar) {
    await clickTile(bar, 1);
    await expect(link(paneOf(bar), 'Crease & Fold')).toBeVisible();
    await expect(paneOf(bar)).toContainText('May 14, 2026');
  },

  async sounds(bar) {
    const [first, second] = [button(bar, 'Play Wind chimes'), button(bar, 'Play Glass chimes')];
    await expectSound(first);
    await expectSound(second);
    await expect(first).toHaveAttribute('aria-pressed', 'false');
  },

  async sights(bar) {
    const map = bar.getByRole('group', { name: 'Map' });
    await clickTile(bar, 0);
    await expect(button(map, '1. São Jorge Castle')).toHaveAttribute('aria-pressed', 'true');
    await button(map, '5. National Pantheon').click();
    await expect(link(tilesOf(bar).nth(4), 'Directions')).toBeVisible();
    await expect(link(tilesOf(bar).first(), 'Directions')).toBeHidden();
  },

  async palette(bar) {
    const rows = () => tilesOf(bar).evaluateAll((tiles) => new Set(tiles.map((tile) => tile.offsetTop)).size);
    await expect(bar.locator('.swatch').nth(5)).toHaveCSS('background-color', 'rgb(42, 157, 143)');
    expect(await rows()).toBeGreaterThan(1);
    await button(bar, 'Show as a grid').click();
    expect(await rows()).toBe(1);
  },

  async trivia(bar) {
    await expect(bar.getByText('Three')).toBeHidden();
    await clickTile(bar, 0);
    await expect(bar.getByText('Three')).toBeVisible();
    await expect(bar.getByText('How many hearts')).toBeHidden();
  },

  async books(bar) {
    await expect(bar.getByText('457 pages')).toBeHidden();
    await button(bar, 'Emma').click();
    await expect(bar.getByText('457 pages')).toBeVisible();
  },

  async drinks(bar) {
    await button(bar, 'Peach Fizz').click();
    await expect(bar.getByText('Ingredients: Peach purée, Sparkling wine')).toBeVisible();
  },

  async launches(bar) {
    await expect(bar.getByRole('listitem')).toHaveCount(3);
    await button(bar, 'Show 4 more').click();
    await expect(bar.getByRole('listitem').last()).toHaveText(/Feb \d Albatross \| Comet Scout/);
  },

  async postcode(bar) {
    const [left, right] = await Promise.all(
      ['Place', 'Government'].map((text) => bar.getByText(text, { exact: true }).boundingBox()),
    );
    expect(right.y).toBe(left.y);
    expect(right.x).toBeGreaterThan(left.x + left.width);
  },

  async earthquakes(bar) {
    await expect(bar.getByText('depth of 512 km')).toBeHidden();
    await bar.getByText('south of the Fiji Islands').click();
    await expect(bar.getByText('depth of 512 km')).toBeVisible();
  },
};
