import { fold } from './fold';

/** A word, a run of digits, a sign, or one character of a script that has no spaces. */
export interface Token {
  /** Folded. */
  text: string;
  kind: 'word' | 'character' | 'digits' | 'sign';
  start: number;
  end: number;
  /** No space comes before it. */
  isJoined: boolean;
  /** Punctuation that a sentence may pass over. */
  isForgiven: boolean;
  /** The word of a sentence that it is a slip for. */
  meant?: string;
}

export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const TOKEN = new RegExp(
  String.raw`([${UNSPACED}])|((?:(?![${UNSPACED}])[\p{L}\p{M}])+)|(\p{Nd}+)|[^\s\p{Cf}]`,
  'gu',
);
/** Most queries are plain, and this is several times as quick. */
const PLAIN_TOKEN = /(?!)()|([a-zA-Z]+)|(\d+)|\S/g;
const NOT_PLAIN = /[^ -~]/;
const PUNCTUATION = /^(?:[,.?!:;'"()¿¡。、‘“”„«»「」《》‐–—-]|\.\.\.)$/;
const DASH = /[‐–—-]/;

/** A mark stays where passing over it could change a value, as in `-5` or `.5`, or would cut a name, as in `wiki.js`. */
function isForgiven({ text, isJoined }: Token, before?: Token, after?: Token): boolean {
  if (!PUNCTUATION.test(text)) return false;
  const followsWord = isJoined && (before?.kind === 'word' || before?.kind === 'character');
  if (text === '.') return !after?.isJoined || after.kind === 'sign';
  if (after?.kind !== 'digits') return !DASH.test(text) || after?.kind !== 'sign';
  if (DASH.test(text)) return followsWord && before?.kind === 'word' && after.isJoined;
  return !(after.isJoined && isJoined && before?.kind === 'digits');
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const isPlain = !NOT_PLAIN.test(text);
  const pattern = isPlain ? PLAIN_TOKEN : TOKEN;
  let end = -1;
  for (let found; (found = pattern.exec(text));) {
    const kind = found[1] ? 'character' : found[2] ? 'word' : found[3] ? 'digits' : 'sign';
    const start = found.index;
    const isJoined = start === end;
    end = pattern.lastIndex;
    const folded = isPlain ? found[0].toLowerCase() : fold(found[0]);
    tokens.push({ text: folded, kind, start, end, isJoined, isForgiven: false, meant: undefined });
  }
  tokens.forEach((token, at) => {
    if (token.kind === 'sign') token.isForgiven = isForgiven(token, tokens[at - 1], tokens[at + 1]);
  });
  return tokens;
}

/** Whether free text may begin or end before the token at `at`: it never takes a piece of what was typed as one. */
export function isBreak(tokens: Token[], at: number): boolean {
  const [before, after] = [tokens[at - 1], tokens[at]];
  return !before || !after?.isJoined || before.kind === 'character' || after.kind === 'character';
}
