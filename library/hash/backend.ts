import { createHash } from 'node:crypto';
import { optional, result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const SHA2 = ['224', '256', '384', '512'];
const NAMES = ['MD5', 'SHA-1', ...SHA2.flatMap((bits) => [`SHA-${bits}`, `SHA3-${bits}`]), 'RIPEMD-160'];
const EMPTY = { text: '', isMarked: true, excerpt: '' };

const keyOf = (name: string): string => name.toLowerCase().replace('-', '');

const digest = (name: string, text: string) =>
  createHash(name.startsWith('SHA3') ? name : keyOf(name))
    .update(text)
    .digest();

export default defineGoodie({
  slots: { algorithm: NAMES, text: optional(typedText()) },
  handle({ slots: { algorithm, text: given = EMPTY, needsQuotes }, t }) {
    const { text, isMarked, excerpt } = given;
    if (needsQuotes && !isMarked) return;
    const hash = digest(algorithm, text);
    // Someone who pastes a hash wants to know what it is the hash of.
    if (!isMarked && text.length === 2 * hash.length && /^[\da-f]+$/i.test(text)) return;
    const subtitle = t('subtitle', { algorithm, text: excerpt });
    return result(t('name'), { title: hash.toString('hex'), subtitle, copy: true, code: true });
  },
});
