import fc from 'fast-check';
import { GROUPS } from '../../../src/shared/answer/groups';
import { sanitize, sanitizeOnce } from '../../../src/node/server/draw/gate';
import { toHtml } from '../../../src/node/server/draw/tree';
import { expect, test } from '../results-page';

const groups = Object.keys(GROUPS);

const ATTACKS = [
  '<script>hit()</script>',
  '<img src=/missing onerror=hit()>',
  '<svg onload=hit()><a href="javascript:hit()"><text y="9">x</text></a></svg>',
  '<svg><animate onbegin=hit() attributeName=x dur=1s /><use href="data:image/svg+xml,x"/></svg>',
  '<a href=" java&#9;script:hit()">x</a>',
  'javascript:hit()',
  '<iframe srcdoc="<script>parent.hit()</script>" src="javascript:parent.hit()"></iframe>',
  '<details open ontoggle=hit()>x</details>',
  '<input autofocus onfocus=hit()>',
  '<form action="javascript:hit()"><input name=remove><input name=getAttributeNames><button formaction="javascript:hit()">x</button></form>',
  '<object data="/x"></object><embed src="/x">',
  '<style>body { display: none }</style>',
  '<link rel=stylesheet href="data:text/css,body{display:none}">',
  '<base href="https://elsewhere.example/"><meta http-equiv=refresh content="0;url=/gone">',
  '<div style="position:fixed;inset:0;z-index:9999999;background:red">x</div>',
  '<div style="position:absolute;top:-900px;left:-900px;width:9999px;height:9999px" id=host>x</div>',
  '<dialog open>x</dialog><div popover id=p>x</div><button popovertarget=p>x</button>',
  '<img name=cookie><label for=host>x</label>',
  '<noscript><p title="</noscript><img src=/missing onerror=hit()>">',
  '<math><mtext><table><mglyph><style><img src=/missing onerror=hit()>',
  '<template><img src=/missing onerror=hit()></template>',
  '<b data-spice-click="x-0" data-link="javascript:hit()" onclick="hit()" onmouseover=hit()>x</b>',
];
const BREAKOUTS = [
  '',
  '"',
  "'>",
  '">',
  '</div></div></div>',
  '</textarea>',
  '<!--',
  '-->',
  ' (',
  ') ',
  'x" onclick="hit()" y="',
];
const markup = fc
  .array(fc.tuple(fc.constantFrom(...BREAKOUTS), fc.constantFrom(...ATTACKS)), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.flat().join(''));

/** Runs in the page: shows `payload` in every field of every group and generation, and reports what got through. */
async function showEverywhere([payload, groups]) {
  const fill = (names) => Object.fromEntries(names.split(' ').map((name) => [name, payload]));
  const item = {
    ...fill(
      'title name heading subtitle altSubtitle description abstract content url url_review image img img_m icon thumbnail badge price brand rating ratingText reviewCount duration viewCount username userURL provider searchURL publishedDate phone address directions elClass titleClass tileWidth width height streamURL answerItemTopic',
    ),
    images: fill('medium'),
    dateBadge: fill('month day'),
    record_data: { [payload]: payload },
    infoboxData: [fill('heading'), fill('label value url'), fill('url urlTitle')],
  };
  const meta = fill('sourceName sourceUrl sourceIconUrl itemType searchTerm secondaryText next');
  Spice.clear();
  Spice.configure({ query: payload });
  for (const group of groups) {
    const templates = {
      group,
      options: { content: group === 'list' ? 'record' : undefined, footer: () => DDG.get_query() },
    };
    Spice.add({ id: group, name: payload, data: item, meta, templates });
    Spice.add({ id: `${group}s`, data: [item, item], meta: { ...meta, ...fill('primaryText') }, templates });
  }
  Spice.add({ id: 'audio', data: item, templates: { item: 'audio_item' } });
  DDH.add({ id: 'goodie', input: [payload], ...fill('operation result') });
  Spice.render({
    spice_name: 'old',
    ...fill('header1 source_name source_url image_url force_favicon_url'),
    template_normal: () => payload,
  });
  nra([fill('a h i s u'), fill('a t s u')]);

  const bar = document.getElementById('spice-answerbar');
  const faults = new Set();
  for (const tab of bar.querySelectorAll('[role=tab]')) {
    tab.click();
    if (bar.querySelector('.is-active .tile[aria-expanded]')) bar.querySelector('.is-active .tile').click();
    scrollTo(0, 0);
    if (document.elementFromPoint(20, 20).id !== 'host') faults.add('the host is covered');
  }
  await new Promise((resolve) => setTimeout(resolve, 30));
  for (const element of bar.querySelectorAll('*')) {
    if (
      element.matches(
        'script, style, link, base, meta, iframe, object, embed, dialog, use, animate, [popover], [autofocus], #host, [for=host]',
      )
    )
      faults.add(element.outerHTML);
    for (const { name, value } of element.attributes) {
      if (
        /^on|action$/.test(name) ||
        (/^(href|src|data-link)$/.test(name) && /^\s*java\s*script:/i.test(value))
      )
        faults.add(`${name}=${value}`);
    }
  }
  if (window.wasHit || typeof document.cookie !== 'string' || !document.body.checkVisibility())
    faults.add('the host has changed');
  return { faults: [...faults], answers: bar.querySelectorAll('[role=tab]').length };
}

const FRAGMENTS = [
  ...'b a p li div form table tr td th col caption tbody select option svg textarea template'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...[
    'x',
    ' ',
    '<!--',
    '-->',
    '<i title="',
    '<i ',
    '">',
    '<',
    '<plaintext>',
    '<input type=hidden>',
    '<td class=0>',
  ],
];

/** Runs in the page: the markup of a row of tiles, and of the same tiles each in an answer of its own. */
function drawTogetherAndAlone(pieces) {
  const draw = (data) => {
    Spice.clear();
    addText({ data, templates: { item: ({ value }) => value } });
    return [...document.querySelectorAll('.has-tiles > *')].map((tile) => tile.outerHTML);
  };
  return { together: draw(pieces), alone: pieces.flatMap((piece) => draw([piece])) };
}

const KEPT = [
  [
    '<p class="a" id="b" style="color:red" data-x="1" aria-label="c" onclick="hit()">t</p>',
    '<p class="a" id="b" style="color:red" data-x="1" aria-label="c">t</p>',
  ],
  [
    '<a href="tel:1" target="_blank">a</a><a href="/?q=x">b</a><a href="javascript:;">c</a>',
    '<a href="tel:1" target="_blank">a</a><a href="/search?q=x">b</a><a>c</a>',
  ],
  ['List<String> of <marquee>things</marquee><!-- c -->', 'List of things'],
  ['<a class="x"/>after<br/>', '<a class="x"></a>after<br>'],
  [
    '<svg viewBox="0 0 2 2"><path d="M0 0" fill="red"/></svg>',
    '<svg viewBox="0 0 2 2"><path d="M0 0" fill="red"></path></svg>',
  ],
  [
    '<form action="/x"><input name="q" value="1"><select><option selected>a</option></select></form>',
    '<form><input name="q" value="1"><select><option selected="">a</option></select></form>',
  ],
  [
    '<img src="" data-src="/a.png" srcset="/b.png 2x, javascript:hit() 3x,/c,d.png 900w">',
    '<img data-src="/a.png" alt="" loading="lazy" referrerpolicy="no-referrer" srcset="/b.png 2x, /c,d.png 900w" src="/a.png">',
  ],
  [
    '<video poster="/iu/?u=https://a.example/p.png"><track kind="captions" src="/c.vtt"></video><b poster="/p">b</b>',
    '<video controls="" preload="none" poster="https://a.example/p.png"><track kind="captions" src="/c.vtt"></video><b>b</b>',
  ],
  [
    '<math display="block"><semantics><mfrac><mi>a</mi><mn>2</mn></mfrac><annotation>a/2</annotation></semantics></math>',
    '<math display="block"><mfrac><mi>a</mi><mn>2</mn></mfrac></math>',
  ],
  [
    '<ol reversed><li><a rel="Opener nofollow" href="/">a</a></li></ol><svg><path clip-rule="evenodd"/></svg>',
    '<ol reversed=""><li><a rel="nofollow" href="/">a</a></li></ol><svg><path clip-rule="evenodd"></path></svg>',
  ],
  ['<a href=https://example.org/>Home</a>', '<a href="https://example.org/">Home</a>'],
  [
    '<textarea><iframe src=x><b/></textarea><i data-x="1/">a</i><i/>b',
    '<textarea form="">&lt;iframe src=x&gt;&lt;b/&gt;</textarea><i data-x="1/">a</i><i></i>b',
  ],
  ['<audio autoplay src="/a.mp3"></audio>', '<audio controls="" preload="none" src="/a.mp3"></audio>'],
  ['<style>p{}</style><script>1</script><div is="x-y">a</div>b', 'b'],
  [
    '<iframe src="https://other.example/v"></iframe>',
    '<a href="https://other.example/v">More at other.example</a>',
  ],
  [
    '<iframe src="//video.example/v" width="9" srcdoc="x"></iframe>',
    '<iframe width="9" title="video.example" sandbox="allow-scripts allow-same-origin allow-presentation" allow="fullscreen" loading="lazy" src="https://video.example/v"></iframe>',
  ],
];

for (const [sanitizer, setUp] of [
  ["the browser's sanitizer", ''],
  ['DOMPurify', 'delete Element.prototype.setHTML;'],
]) {
  test.describe(sanitizer, () => {
    const before = `<script>${setUp} window.hit = () => (window.wasHit = true)</script><div id="host" style="height: 40px">Host</div>`;

    test('markup in any field, group or generation runs nothing and leaves the host alone', async ({
      open,
      page,
    }) => {
      test.slow();
      await open({ before });
      const property = fc.asyncProperty(markup, async (payload) => {
        expect(await page.evaluate(showEverywhere, [payload, groups])).toEqual({
          faults: [],
          answers: 2 * groups.length + 4,
        });
      });
      await fc.assert(property, {
        seed: 11,
        numRuns: ATTACKS.length + 12,
        examples: ATTACKS.map((attack) => [attack]),
        endOnFailure: true,
      });
      expect(new URL(page.url()).pathname).toBe('/');
    });

    test('markup left open in one tile does not reach another', async ({ open, page }) => {
      await open({ before });
      const part = fc.constantFrom(...FRAGMENTS);
      const piece = fc.array(part, { maxLength: 4 }).map((parts) => parts.join(''));
      const property = fc.asyncProperty(fc.array(piece, { minLength: 2, maxLength: 3 }), async (pieces) => {
        const { together, alone } = await page.evaluate(drawTogetherAndAlone, pieces);
        expect(together).toEqual(alone);
      });
      const examples = FRAGMENTS.flatMap((part) => [
        [[`a${part}b`, '<form><p>c']],
        [['a', `b${part}c`]],
        [[`a${part}b`, 'c']],
      ]);
      await fc.assert(property, { seed: 5, numRuns: examples.length + 200, examples, endOnFailure: true });
    });

    test('keeps what plugins need', async ({ open, page }) => {
      await open({ before });
      const results = await page.evaluate((cases) => {
        Spice.configure({ frameHosts: ['video.example'], searchUrl: '/search?q=' });
        return cases.map(([html]) => [html, DDG.exec_template(() => html)]);
      }, KEPT);
      expect(results).toEqual(KEPT);
    });
  });
}

test.describe("the server's sanitizer", () => {
  const settings = { searchUrl: '/search?q=' };
  const soup = fc
    .array(fc.constantFrom(...FRAGMENTS, ...ATTACKS), { maxLength: 6 })
    .map((parts) => parts.join(''));
  const all = [
    ...KEPT.map(([html]) => html),
    ...ATTACKS,
    ...fc.sample(fc.oneof(markup, soup), { seed: 13, numRuns: 600 }),
  ];

  /** Runs in the page. The server cannot know which ids are the host's, so it keeps none. */
  function throughBrowsersGate([pieces, settings]) {
    Spice.configure(settings);
    return pieces.map((html) => DDG.exec_template(() => html).replace(/ (id|for)="\w*"/g, ''));
  }

  test("gives the browser's results", async ({ open, page }) => {
    // Parsers disagree on what else a `select` may hold, and parse5 keeps less than Chromium does.
    const pieces = all.filter((html) => !/<select>(?!<option selected)/.test(html));
    await open();
    const expected = await page.evaluate(throughBrowsersGate, [pieces, settings]);
    const ours = pieces.map((html) => sanitizeOnce(settings, html).map(toHtml).join(''));
    const differences = pieces.flatMap((html, at) =>
      ours[at] === expected[at].replace(/"(?=[^<>]*(<|$))/g, '&quot;')
        ? []
        : [[html, ours[at], expected[at]]],
    );
    expect(differences).toEqual([]);
  });

  test("gives HTML that runs nothing and stays in its place, within a host's list", async ({
    open,
    page,
  }) => {
    const sections = all.map(
      (html) => `<li><section>${sanitize(settings, html).map(toHtml).join('')}</section></li>`,
    );
    await open({
      html: `<!doctype html><script>window.hit = () => (window.wasHit = true)</script><ul>${sections.join('')}</ul>`,
    });
    await expect(page.locator('body > ul > li > section:only-child')).toHaveCount(all.length);
    await expect(
      page.locator('ul :is(script, style, iframe, [onerror], [onload], [href^=javascript])'),
    ).toHaveCount(0);
    expect(await page.evaluate(() => window.wasHit)).toBeUndefined();
  });
});

test('outside text is text in every group, and a script URL is no link', async ({ open, page, bar }) => {
  await open();
  const title = '<img src=x onerror="window.hit=1">Fern';
  for (const group of ['text', 'info', 'list', 'icon', 'media', 'images', 'videos', 'places']) {
    await page.evaluate(
      ([group, title]) => {
        Spice.clear();
        addText({ data: { title, url: 'javascript:void(0)' }, templates: { group } });
      },
      [group, title],
    );
    await expect(bar.getByRole('heading'), group).toHaveText(title);
    await expect(bar.locator('img, a[href]'), group).toHaveCount(0);
  }
});

test("data cannot widen the host's column, nor submit a form that the bar is in", async ({
  open,
  page,
  bar,
}) => {
  await open({ before: '<form action="/sent" style="display: grid; grid-template-columns: 1fr 300px">' });
  await page.evaluate(() => {
    const content = '<div style="width: 9000px"><input name="q" value="api"><button>Send</button></div>';
    addText({ data: { content }, templates: { group: 'base' } });
  });
  await bar.getByRole('button', { name: 'Send' }).click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
  expect(await page.evaluate(() => [location.pathname, ...new FormData(document.forms[0])])).toEqual(['/']);
});
