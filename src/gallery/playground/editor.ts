import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator, ViewPlugin } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { SourceFile } from '../../shared/gallery-protocol';
import { h } from '../dom';
import { fileTabs } from '../tabs';

/** The classes of the source view, so that both have the same colours. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], class: 'hljs-keyword' },
  { tag: [tags.string, tags.regexp], class: 'hljs-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.unit], class: 'hljs-number' },
  { tag: tags.comment, class: 'hljs-comment' },
  { tag: [tags.attributeName, tags.propertyName], class: 'hljs-attr' },
  { tag: [tags.function(tags.variableName), tags.typeName, tags.className], class: 'hljs-title' },
]);

const mustacheMatcher = new MatchDecorator({
  regexp: /\{\{.*?\}\}\}?/g,
  decoration: Decoration.mark({ class: 'hljs-template-variable' }),
});
const mustaches = ViewPlugin.define(
  (view) => ({
    marks: mustacheMatcher.createDeco(view),
    update(update) {
      this.marks = mustacheMatcher.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

function languageOf({ role, path }: SourceFile): Extension {
  if (role === 'script') return javascript({ typescript: path.endsWith('.ts') });
  if (role === 'template') return [html({ autoCloseTags: false }), mustaches];
  return role === 'stylesheet' ? css() : json();
}

/** An editor with a tab for each file. It writes edits into `files`. */
export function createEditor(files: SourceFile[], onEdit: () => void) {
  const states = files.map((file, index) =>
    EditorState.create({
      doc: file.text,
      extensions: [
        languageOf(file),
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(COLOURS),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': file.path, tabindex: '0' }),
        EditorView.updateListener.of(({ state, docChanged }) => {
          states[index] = state;
          if (!docChanged) return;
          file.text = state.doc.toString();
          onEdit();
        }),
      ],
    }),
  );
  const body = h('div', 'g-panel-body g-editor');
  const view = new EditorView({ parent: body, root: document });
  const tabs = fileTabs(
    files.map(({ path }) => path),
    body,
    (index) => view.setState(states[index]!),
  );
  return {
    element: h('section', { class: 'g-panel', 'aria-label': 'Editor' }, tabs.element, body),
    goTo(path: string, line = 1): void {
      tabs.select(files.findIndex((file) => file.path === path));
      const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
