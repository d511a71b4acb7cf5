import { expect, test } from 'vitest';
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
