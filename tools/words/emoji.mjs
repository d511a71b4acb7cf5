// A row is an emoji, its name, its other names, and its keywords.
import { require, writeTable } from './files.mjs';

const shortcodes = ['emojibase', 'github'].map((set) => require(`emojibase-data/en/shortcodes/${set}.json`));

/** Readers' fonts lag behind Unicode, and would show a newer one as a box. */
const NEWEST = 15.1;
const COMPONENTS = 2;

/** Model-written: the face that people mean by a word that many emoji share. */
const MEANT = { '1F60A': 'happy', '1F622': 'sad', '1F60E': 'cool' };
shortcodes.push(MEANT);

const rows = require('emojibase-data/en/data.json')
  // Countries' flags are the `countries` answer's.
  .filter(
    ({ group, version, emoji }) =>
      group !== undefined && group !== COMPONENTS && version <= NEWEST && !/\p{RI}/u.test(emoji),
  )
  .sort((a, b) => a.order - b.order)
  .map(({ emoji, hexcode, label, tags = [] }) => {
    const names = shortcodes.flatMap((set) => set[hexcode] ?? []).map((code) => code.replaceAll('_', ' '));
    // The package adds a variation selector even to those that need none.
    const plain = emoji.replace(/^(\p{Emoji_Presentation})\ufe0f$/u, '$1');
    return [plain, label, [...new Set(names)].filter((name) => name !== label).join(','), tags.join(',')];
  });

writeTable(
  'emoji',
  'From emojibase-data 17 (MIT, © Miles Johnson) and Unicode CLDR (Unicode License v3, © Unicode, Inc.).',
  rows,
);
