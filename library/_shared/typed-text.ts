// For answers that work on a text in the query, such as `md5 hello`. That text is never tidied.

/** Words by which `md5 collision attack` is about the tool, and not a text to give it. The list is model-written. */
const TALK = new Set(
  `vs versus online free generator generators generate calculator checker tool tools converter convert conversion
  encoder decoder app website download api library package module function method command commandline cli terminal script
  formula shortcut extension plugin python python3 java javascript js typescript node nodejs node.js php c# c++ .net
  golang rust ruby perl swift kotlin dart flutter react angular bash shell powershell linux ubuntu unix windows mac macos
  android ios iphone sql mysql postgres postgresql oracle excel css regex latex vim vscode github docker kubernetes npm pypi openssl docs
  algorithm algorithms implementation example examples tutorial explained meaning definition wiki wikipedia rfc spec
  standard format syntax rules difference between history table chart list length size limit maximum error invalid
  working file files image images pdf png strings characters chars symbols`.split(/\s+/),
);
const QUESTION =
  /^(?:how (?:to|do|does|many|long)|what|why|when|is|does|in|for|with|without|using|and|or|to|from|on|of|--?[a-z]+)\b(?: |$)|^(?:an? |the )?(?:string|text|url|data|value|code)$/i;

export function isTalk(text: string, ownWords?: RegExp): boolean {
  const words = text.toLowerCase().replace(/\?$/, '').split(/\s+/);
  return QUESTION.test(text) || words.some((word) => TALK.has(word) || ownWords?.test(word));
}

/** Between a command and its text. A colon says that what follows is the text, whatever it is about. */
export const THEN_TEXT = String.raw`(?:(?<colon> ?:)\s*|\s+)(?<text>\S.*)`;
/** The text, where the command follows. */
export const TEXT_THEN = String.raw`(?<text>.*\S)\s`;

export const phrasings = (...sources: string[]): RegExp[] =>
  sources.map((source) => new RegExp(`^${source}$`, 'is'));

export interface Command {
  text: string;
  /** Whether quotes or a colon set the text apart. */
  isMarked: boolean;
  /** The phrasing's other named groups, in lower case. */
  parts: Record<string, string | undefined>;
}

/** Reads a query by the first phrasing that fits. `ownWords` matches further words that are talk about this tool. */
export function readCommand(query: string, patterns: RegExp[], ownWords?: RegExp): Command | undefined {
  const groups = patterns.map((pattern) => pattern.exec(query.trim())?.groups).find(Boolean);
  if (!groups) return undefined;
  const { text = '', colon, ...others } = groups;
  const quoted = /^["“]([^"“”]*)["”]$/.exec(text)?.[1];
  const isMarked = quoted !== undefined || Boolean(colon);
  if (!isMarked && isTalk(text, ownWords)) return undefined;
  const parts = Object.fromEntries(Object.entries(others).map(([name, part]) => [name, part?.toLowerCase()]));
  return { text: quoted ?? text, isMarked, parts };
}

const LONGEST_QUOTE = 80;

/** The text as a subtitle shows it. */
export function quote(text: string): string {
  const characters = [...text];
  return `“${characters.slice(0, LONGEST_QUOTE).join('')}${characters.length > LONGEST_QUOTE ? '…' : ''}”`;
}
