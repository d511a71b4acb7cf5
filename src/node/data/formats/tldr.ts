import { basename, dirname } from 'node:path';
import MarkdownIt from 'markdown-it';
import { RANKS, type Article } from '../entry';
import { keyOf, tidy } from '../keys';
import type { Reader } from '../read/reading';
import { readWhole } from '../read/text';
import { escapeHtml } from '../show/html';
import { faultInTitle, redirectRow } from './rows';

/** Where platforms share a command's name, the first of these has it, and any other comes after. */
const PLATFORMS = ['common', 'linux', 'osx', 'windows'];
const PLATFORM_NAMES: Record<string, string> = { linux: 'Linux', osx: 'macOS', windows: 'Windows' };
/** In `{{stash@{0}}}`, the outer braces mark the placeholder. */
const PLACEHOLDER = /\\\{\\\{|\\\}\\\}|\{\{(.+?\}*)\}\}/g;
const ESCAPED_BRACES = /\\([{}])\\\1/g;

const markdown = new MarkdownIt();

/** `{{file}}` is for the reader to fill in, and of `{{[-v|--verbose]}}` the long form shows. */
const commandHtml = (command: string): string =>
  escapeHtml(command).replace(PLACEHOLDER, (found, inner?: string) => {
    const text = (inner ?? found).replace(ESCAPED_BRACES, '$1$1');
    return inner ? (/^\[[^|]+\|([^|]+)\]$/.exec(text)?.[1] ?? `<var>${text}</var>`) : text;
  });

function articleOf(text: string, platform: string): Article {
  const article: Article = { type: 'article', title: '', html: '' };
  const about: string[] = [];
  for (const line of text.split('\n').map((line) => line.trim())) {
    const rest = line.slice(1).trim();
    const url = /^>[^<]*[:：]\s*<(https?:[^>]+)>[.。]?$/.exec(line)?.[1];
    if (line.startsWith('#')) article.title ||= tidy(rest);
    else if (url) article.url = url;
    else if (line.startsWith('>')) about.push(markdown.renderInline(rest));
    else if (line.startsWith('`'))
      article.html += `<pre><code>${commandHtml(line.slice(1, -1))}</code></pre>`;
    else if (line) article.html += `<p>${markdown.renderInline(line.replace(/^- /, ''))}</p>`;
  }
  const subtitle = platform === 'common' ? undefined : (PLATFORM_NAMES[platform] ?? platform);
  return { ...article, subtitle, html: `<p>${about.join(' ')}</p>${article.html}` };
}

/** Pages in the format of tldr-pages: a folder for each platform, and a page for each command. */
export const readTldr: Reader = function* ({ files }, reading) {
  for (const file of files) {
    const text = readWhole(file, reading);
    if (text === undefined) continue;
    const platform = basename(dirname(file));
    const entry = articleOf(text, platform);
    const fault = faultInTitle(entry.title);
    if (fault) {
      reading.report(file, 1, fault);
      continue;
    }
    const rank = PLATFORMS.includes(platform)
      ? PLATFORMS.indexOf(platform) - PLATFORMS.length
      : RANKS.article;
    const onPlatform = entry.subtitle
      ? [`${entry.subtitle} ${entry.title}`, `${entry.title} ${entry.subtitle}`]
      : [];
    for (const title of [entry.title, ...onPlatform]) yield { key: keyOf(title), rank, entry };
    yield* redirectRow({ title: basename(file, '.md'), target: entry.title }, RANKS.alias);
  }
};
