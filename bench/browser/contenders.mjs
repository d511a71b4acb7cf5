/* global instantsearch, AdaptiveCards, tileTemplate */
// Each `show` runs in the page, and draws the same items as tiles with a linked title, a subtitle and a text.
import { existsSync, readFileSync } from 'node:fs';
import Handlebars from 'handlebars';

const read = (path) => readFileSync(path, 'utf8');

function readPeer(file) {
  const path = `bench/peers/node_modules/${file}`;
  if (!existsSync(path)) throw new Error(`${path} is missing. Run \`npm run bench:peers\` first.`);
  return read(path);
}

export const TILE_CSS = `.row, .ais-Hits-list { display: flex; gap: 10px; overflow-x: auto; list-style: none; font: 14px sans-serif }
  .row > *, .ais-Hits-item { flex: none; width: 186px; padding: 12px; border: 1px solid #ddd; border-radius: 10px }`;
const TILES =
  '<div class="row">{{#each this}}<div><h3><a href="{{url}}">{{title}}</a></h3><p>{{subtitle}}</p><p>{{description}}</p></div>{{/each}}</div>';

export const contenders = {
  Spice: {
    script: read('dist/spice.js'),
    css: read('dist/spice.css'),
    tile: '.tile',
    show: (data) =>
      Spice.add({
        id: 'bench',
        name: 'Bench',
        data,
        meta: { sourceName: 'Example', sourceUrl: 'https://example.org/' },
        templates: { group: 'text' },
      }),
  },
  'InstantSearch.js': {
    script: readPeer('instantsearch.js/dist/instantsearch.production.min.js'),
    css: TILE_CSS,
    tile: '.ais-Hits-item',
    show: (hits) =>
      new Promise((resolve) => {
        const results = [{ hits, nbHits: hits.length, page: 0, nbPages: 1, hitsPerPage: hits.length }];
        const search = instantsearch({
          indexName: 'bench',
          searchClient: { search: async () => ({ results }) },
        });
        const item = (hit, { html }) =>
          html`<h3><a href=${hit.url}>${hit.title}</a></h3>
            <p>${hit.subtitle}</p>
            <p>${hit.description}</p>`;
        search.addWidgets([
          instantsearch.widgets.hits({ container: '#spice-answerbar', templates: { item } }),
        ]);
        search.on('render', () => document.querySelector('.ais-Hits-item') && resolve());
        search.start();
      }),
  },
  'Adaptive Cards': {
    script: readPeer('adaptivecards/dist/adaptivecards.min.js'),
    css: readPeer('adaptivecards/dist/adaptivecards.css'),
    tile: '.ac-columnSet > .ac-container',
    show(items) {
      const columns = items.map(({ title, subtitle, description, url }) => ({
        type: 'Column',
        width: '210px',
        selectAction: { type: 'Action.OpenUrl', url },
        items: [title, subtitle, description].map((text) => ({ type: 'TextBlock', text, wrap: true })),
      }));
      AdaptiveCards.AdaptiveCard.onProcessMarkdown = () => {};
      const card = new AdaptiveCards.AdaptiveCard();
      card.parse({ type: 'AdaptiveCard', version: '1.5', body: [{ type: 'ColumnSet', columns }] });
      document.getElementById('spice-answerbar').append(card.render());
    },
  },
  'Bare Handlebars': {
    script: `${read('node_modules/handlebars/dist/handlebars.runtime.min.js')}
      var tileTemplate = Handlebars.template(${Handlebars.precompile(TILES)});`,
    css: TILE_CSS,
    tile: '.row > div',
    show: (items) => void (document.getElementById('spice-answerbar').innerHTML = tileTemplate(items)),
  },
};
