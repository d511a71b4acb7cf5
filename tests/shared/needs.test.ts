import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GROUPS } from '../../src/shared/answer/groups';
import { needsOf } from '../../src/shared/link/needs';

test.each([
  ['Spice.add({ data: `${price} $`, onShow: () => Spice.getDOM("a")[0].focus() })', []],
  ['$(".tile").hide()', ['jquery']],
  ['$.each(items, show)', ['jquery']],
  ['(function (j) {})($);', ['jquery']],
  ['Spice.getDOM("a").find("b")', ['jquery']],
  ['item.$html.addClass("a")', ['jquery']],
  ['DDG.require(["chart.js"], draw)', ['jquery']],
  ['DDG.require("moment.js", draw)', ['moment']],
  ['Spice.render({})', ['jquery', 'legacy']],
  ['d.createElement("a")', ['jquery', 'legacy']],
  ["templates: { group: 'places' }", ['views', 'maps']],
  ["item: 'audio_item'", ['views']],
])('%s needs %j', (code, needs) => expect(needsOf(code)).toEqual(needs));

const RARER = readdirSync('templates/views').map((file) => file.replace('.handlebars', ''));

test.each(RARER)('naming the template %s needs the views', (name) => {
  expect(needsOf(`item: '${name}'`)).toContain('views');
});

test.each(Object.entries(GROUPS))(
  'the group %s needs the views if it has one of their templates',
  (name, group) => {
    const hasRarer = Object.values(group).some((template) => RARER.includes(template));
    expect(needsOf(`group: '${name}'`).includes('views')).toBe(hasRarer);
  },
);

test('no other template uses one of theirs', () => {
  const sources = ['cards', 'tiles', 'parts'].flatMap((folder) =>
    readdirSync(`templates/${folder}`).map((file) => readFileSync(`templates/${folder}/${file}`, 'utf8')),
  );
  expect(RARER.filter((name) => new RegExp(`[> "]${name}[ "}]`).test(sources.join('')))).toEqual([]);
});
