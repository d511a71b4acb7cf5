import { runInThisContext } from 'node:vm';
import Handlebars from 'handlebars';
import viewTemplates from 'templates:views';
import { admit, type Answer, describeAnswer, isCard } from '../../../shared/answer/answer';
import { withGoodieTemplates } from '../../../shared/answer/goodie';
import type { AddOptions, Fields } from '../../../shared/answer/options';
import { addTemplates, createHandlebars } from '../../../shared/draw/handlebars';
import type { Renderer } from '../../../shared/draw/registry';
import { addBuiltIn, createRenderer } from '../../../shared/draw/renderer';
import { checkTemplates } from '../../../shared/draw/slots';
import type { Drawing } from '../../../shared/draw/tree';
import * as views from '../../../shared/draw/views';
import type { PlannedAnswer } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { createTranslate, translateHelper } from '../../../shared/text/translate';
import type { Plugin } from '../site/site';
import { sanitize } from './gate';
import { type DrawnElement, elementsIn, plainData } from './tree';

addBuiltIn(viewTemplates);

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

const drawingWith = (renderer: Renderer): Drawing<DrawnElement> => ({
  ...plainData,
  renderer,
  sanitize: (pieces, limit) => pieces.map((html) => ['div', {}, ...sanitize(renderer.settings, html, limit)]),
});

const drawCard = (drawing: Drawing<DrawnElement>, answer: Answer): DrawnElement =>
  views.drawCardView(drawing, {
    metaBar: answer.meta.alwaysShowMetabar ? views.drawMetaBar(drawing, answer) : undefined,
    card: views.drawCard(drawing, answer, answer.items[0]!),
  });

function drawTiles(drawing: Drawing<DrawnElement>, answer: Answer): DrawnElement {
  const row = views.drawTileRow(
    drawing,
    ...views.drawTiles(drawing, answer, answer.items.slice(0, views.BATCH)),
  );
  // With no script there are no arrows, so the keyboard must be able to scroll it.
  row[1].tabindex = '0';
  const view = views.drawTileView(drawing, answer, {
    metaBar: views.drawMetaBar(drawing, answer),
    scroller: views.drawScroller(drawing, row),
  });
  if (answer.options.view === 'GridTiles') {
    drawing.addClass(view, views.GRID_CLASSES.view);
    drawing.addClass(row, views.GRID_CLASSES.row);
  }
  return view;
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
  const body = (isCard(answer) ? drawCard : drawTiles)(drawingWith(renderer), answer);
  // Without our script a form would reload the page, and its end tag would close one of the host's.
  return elementsIn([body]).some(([tag]) => tag === 'form') ? undefined : { answer, body };
}
