// A row is an abbreviation, and what it may stand for.
import { CHAT, COMPUTING, GENERAL, REVISED } from './chosen-abbreviations.mjs';
import { debianLines, synsets, writeTable } from './files.mjs';

const SMALL_WORDS = /^(?:of|and|for|the|on|in|to)$/;

function isShortFor(short, phrase) {
  const words = phrase.split(/[ -]/);
  const initials = [words, words.filter((word) => !SMALL_WORDS.test(word))].map((some) =>
    some.map((word) => word[0]).join(''),
  );
  return words.length > 1 && initials.some((letters) => letters.toUpperCase() === short);
}

const inWordNet = synsets().flatMap((words) =>
  words
    .filter((word) => /^[A-Z]{2,}$/.test(word))
    .map((short) => [short, words.find((phrase) => isShortFor(short, phrase))]),
);
const inNetBsd = (file) => debianLines(`games/bsdgames/${file}`).map((line) => line.split(/\t+/));

const chosen = (names, pairs) =>
  names.split(/\s+/).map((name) => {
    const phrases = pairs.flatMap(([short, phrase]) => (short === name && phrase?.trim()) || []);
    if (!phrases.length) throw new Error(`Its source lacks ${name}.`);
    return [name, [...new Set(phrases)]];
  });

const all = new Map([
  ...chosen(GENERAL, inWordNet),
  ...chosen(CHAT, inNetBsd('acronyms')),
  ...chosen(COMPUTING, inNetBsd('acronyms.comp')),
  ...Object.entries(REVISED).map(([name, phrases]) => [name, phrases.split('; ')]),
]);
const rows = [...all].map((row) => row.flat()).sort((a, b) => (a[0] < b[0] ? -1 : 1));
writeTable(
  'abbreviations',
  'From WordNet 3.1 (© Princeton University) and NetBSD’s wtf (public domain), with model-written revisions.',
  rows,
);
