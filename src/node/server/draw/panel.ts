import { runInThisContext } from 'node:vm';
import Handlebars from 'handlebars';
import viewTemplates from 'templates:views';
import { admit, type Answer, describeAnswer, isCard } from '../../../shared/answer/answer';
import { withGoodieTemplates } from '../../../shared/answer/goodie';
import type { AddOptions, Fields } from '../../../shared/answer/options';
import { addTemplates, createHandlebars } from '../../../shared/draw/handlebars';
import { metaBarParts, summaryHtml } from '../../../shared/draw/meta-bar';
import type { Renderer } from '../../../shared/draw/registry';
import { addBuiltIn, createRenderer } from '../../../shared/draw/renderer';
import { cardHtml, checkTemplates, itemHtml, plainTileClasses } from '../../../shared/draw/slots';
import { LIMITS } from '../../../shared/limits';
import type { Drawn, PlannedAnswer } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { createTranslate, translateHelper } from '../../../shared/text/translate';
import type { Plugin } from '../site/site';
import { sanitize } from './gate';
import { classesOf, div, type DrawnElement, elementsIn, isElement } from './tree';

addBuiltIn(viewTemplates);

/** As many as the browser draws at first. */
const MOST_TILES = 50;

export interface DrawnPanel {
  answer: Answer;
  body: DrawnElement;
}

const specifications = new WeakMap<Plugin, Record<string, TemplateSpecification>>();

function rendererFor(plugin: Plugin, settings: Settings, texts?: PlannedAnswer['texts']): Renderer {
  const renderer = createRenderer(settings, { namespaces: {}, byFile: {} });
  if (!plugin.compiled) return renderer;
  // This is our compiler's output, for a plugin whose back end runs here anyway.
  if (!specifications.has(plugin))
    specifications.set(plugin, runInThisContext(`(${plugin.compiled.templates})`));
  const handlebars = createHandlebars(Handlebars, renderer);
  const messages = texts?.messages ?? plugin.backend?.wordings?.get('en')?.texts ?? {};
  if (texts) handlebars.registerHelper('t', translateHelper(createTranslate({ ...texts, messages })));
  addTemplates(handlebars, renderer, plugin.folder.name, specifications.get(plugin)!);
  return renderer;
}

function ensureRoot(nodes: Drawn[], mark: string, className = mark): DrawnElement {
  const [first, ...others] = nodes.filter(isElement);
  return first && !others.length && classesOf(first).includes(mark) ? first : div(className, ...nodes);
}

function drawMetaBar({ settings }: Renderer, answer: Answer): DrawnElement {
  const text: Drawn = [
    'div',
    { class: 'metabar__text', dir: 'auto' },
    ...sanitize(settings, summaryHtml(settings, answer)),
  ];
  const parts = metaBarParts(settings, answer).map(([className, html]) =>
    div(className, ...sanitize(settings, html)),
  );
  return div('metabar', text, ...parts);
}

function drawCard(renderer: Renderer, answer: Answer): DrawnElement {
  const { main, infobox } = cardHtml(renderer, answer, answer.items[0]!);
  const card = ensureRoot(sanitize(renderer.settings, main), 'cw');
  const hasPadding = elementsIn([card])
    .flatMap(classesOf)
    .some((name) => /^zci__(main|body)$/.test(name));
  if (!hasPadding) card[1].class += ' cw--padded';
  if (infobox) {
    card.push(...sanitize(renderer.settings, infobox));
    card[1].class += ' has-aux';
  }
  return div('cardview', ...(answer.meta.alwaysShowMetabar ? [drawMetaBar(renderer, answer)] : []), card);
}

function drawTiles(renderer: Renderer, answer: Answer): DrawnElement {
  const tiles = answer.items.slice(0, MOST_TILES).map((item) => {
    const nodes = sanitize(renderer.settings, itemHtml(renderer, answer, 'item', item), LIMITS.tile);
    return ensureRoot(nodes, 'tile', plainTileClasses(answer));
  });
  const isGrid = answer.options.view === 'GridTiles';
  const rowClass = `zci__main zci__main--tiles has-tiles${isGrid ? ' has-tiles--grid' : ''}`;
  const row: Drawn = ['div', { class: rowClass, tabindex: '0' }, ...tiles];
  const stage = div('tileview__stage', div('tile-wrap', row));
  return div(isGrid ? 'tileview tileview--grid' : 'tileview', drawMetaBar(renderer, answer), stage);
}

/** Draws a structured answer as the browser would at first. Gives nothing for one that is of no use without it. */
export function drawPanel(
  plugin: Plugin,
  structured: Fields,
  settings: Settings,
  texts?: PlannedAnswer['texts'],
): DrawnPanel | undefined {
  const { name } = plugin.folder;
  const options = withGoodieTemplates(structured as AddOptions & Fields);
  const renderer = rendererFor(plugin, settings, texts);
  // The browser warns of the same slips, where an author looks for them.
  const answer = describeAnswer(String(options.id || name), name, options, false, () => {});
  checkTemplates(renderer, answer);
  admit(answer, options, settings.query ?? '');
  if (!answer.items.length || answer.hasMap) return undefined;
  const body = (isCard(answer) ? drawCard : drawTiles)(renderer, answer);
  // Without our script a form would reload the page, and its end tag would close one of the host's.
  return elementsIn([body]).some(([tag]) => tag === 'form') ? undefined : { answer, body };
}
