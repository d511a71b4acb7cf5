import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import handlebars from 'highlight.js/lib/languages/handlebars';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';
import type { SourceFile } from '../shared/gallery-protocol';
import { h } from './dom';
import { fileTabs } from './tabs';

const LONGEST_COLOURED = 200_000;
const LANGUAGES: Record<SourceFile['role'], string> = {
  script: 'typescript',
  backend: 'typescript',
  sentences: 'yaml',
  template: 'handlebars',
  stylesheet: 'css',
  sample: 'json',
  answer: 'json',
};

for (const [name, language] of Object.entries({ css, handlebars, json, typescript, xml, yaml })) {
  hljs.registerLanguage(name, language);
}

export function codeBlock({ role, text }: Omit<SourceFile, 'path'>): HTMLElement {
  const block = h('pre', 'g-code', text);
  // highlight.js escapes all of the text that it is given.
  if (text.length <= LONGEST_COLOURED)
    block.innerHTML = hljs.highlight(text, { language: LANGUAGES[role] }).value;
  return block;
}

/** An example's files, to read. */
export function sourcePanel(files: SourceFile[]): HTMLElement {
  const body = h('div', { class: 'g-panel-body', tabindex: '0' });
  const tabs = fileTabs(
    files.map(({ path }) => path),
    body,
    (index) => {
      body.replaceChildren(codeBlock(files[index]!));
      body.scrollTo(0, 0);
    },
  );
  return h('section', { class: 'g-panel', 'aria-label': 'Source' }, tabs.element, body);
}
