import { createHash } from 'node:crypto';
import { defineGoodie } from 'spice-runtime/server';
import { result } from 'spice-runtime/kit';
import { phrasings, quote, readCommand, TEXT_THEN, THEN_TEXT } from '../_shared/typed-text';

const SHA2 = ['224', '256', '384', '512'];
const NAMES = ['MD5', 'SHA-1', ...SHA2.flatMap((bits) => [`SHA-${bits}`, `SHA3-${bits}`]), 'RIPEMD-160'];

const keyOf = (name: string): string => name.toLowerCase().replace(/[ -]/g, '');

const NAME = `(?<name>${NAMES.map((name) => name.replace('-', '[ -]?')).join('|')})(?:sum)?`;
const KIND = '(?: (?:hash|sum|checksum|digest))?';
const PHRASINGS = phrasings(
  `(?:(?:what is|what's|calculate|compute|get|generate) )?(?:the )?(?:hash )?${NAME}${KIND}(?: (?:of|for))?${THEN_TEXT}`,
  `(?:hash |convert )?${TEXT_THEN}(?:to|in|with|as|using) ${NAME}${KIND}`,
  `(?<text>["“].*["”]) ${NAME}${KIND}`,
);
const EMPTY = /\b(?:an |the )?empty string\??$/i;
const TALK =
  /^(?:hash(?:es|ing|ed)?|sum|checksums?|digest|collisions?|attacks?|crack\w*|(?:de|en)crypt\w*|(?:de|en)cod\w+|reverse|lookup|rainbow|salt\w*|secur\w+|insecure|safe|broken|deprecated|vulnerab\w+|weak\w*|check|verif\w+|min(?:ing|ers?)|bitcoin|certificates?|fingerprint|signature|hmac|rsa|bits|bytes|output|speed|performance|alternatives?|mismatch|stands?|full|md5|sha-?\d+|of)$/;

const digest = (name: string, text: string) =>
  createHash(name.startsWith('SHA3') ? name : keyOf(name))
    .update(text)
    .digest();

export default defineGoodie({
  triggers: {
    any: ['sha', 'sha3', 'ripemd', ...NAMES.flatMap((name) => [keyOf(name), `${keyOf(name)}sum`])],
  },
  handle({ query_raw }) {
    const command = readCommand(query_raw.replace(EMPTY, '""'), PHRASINGS, TALK);
    if (!command) return;
    const { text, isMarked, parts } = command;
    const name = NAMES.find((name) => keyOf(name) === keyOf(parts.name!))!;
    const hash = digest(name, text);
    // Someone who pastes a hash wants to know what it is the hash of.
    if (!isMarked && text.length === 2 * hash.length && /^[\da-f]+$/i.test(text)) return;
    const subtitle = `${name} of ${quote(text)}, as UTF-8`;
    return result('Hash', { title: hash.toString('hex'), subtitle, copy: true, code: true });
  },
});
