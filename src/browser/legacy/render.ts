import { assetUrl } from '../api/ddg';
import { suggest } from '../../shared/suggest';
import { asText, isObject, lookUp } from '../../shared/values';
import type { Caller } from '../page/caller';
import { blame, OptionError } from '../../shared/option-error';
import { LIMITS, refuseOver } from '../../shared/limits';
import { faviconUrl } from '../../shared/urls';
import { escape } from '../../shared/draw/markup';
import { renderTemplate } from '../../shared/draw/registry';
import { create } from '../view/dom';
import { setBodyHtml } from './body-html';
import { showBox, type Source, thumbnail, withId } from './box';
import { drawCarousel } from './carousel';
import { type Frame, drawList, drawTwoPanes } from './frames';
import type { RenderOptions } from './render-options';

const FRAMES = ['list', 'carousel', 'twopane'];

function sourceOf(options: RenderOptions, caller: Caller): Source {
  const { force_favicon_url: url, force_favicon_domain: domain, more_logo: logo } = options;
  return {
    name: options.source_name,
    url: options.source_url,
    icon:
      options.force_no_favicon || options.force_no_icon ? false : url || faviconUrl(caller.settings, domain),
    logo: logo && assetUrl(caller, caller.path ?? asText(options.spice_name), logo),
  };
}

function describeFrame(caller: Caller, options: RenderOptions): Frame {
  const name = asText(options.spice_name ?? caller.name);
  const own = lookUp(caller.bar.namespaces, caller.name) as Record<string, unknown> | undefined;
  const find = (reference: unknown) => lookUp(own, reference) ?? lookUp(caller.bar.byFile, reference);
  const settings = {
    items: options.carousel_items,
    template_detail: options.carousel_template_detail,
    template_item: options.carousel_items && options.template_normal,
    ...options.template_options,
  };
  return {
    caller,
    plugin: caller.name ?? name,
    name,
    options,
    settings,
    defaultTemplate: find(caller.name) ?? find(name),
    html: (option, reference, context) =>
      blame(option, () => renderTemplate(caller.renderer, find(reference) ?? reference, context, option)),
    itemTemplate: settings.template_item ?? find(name) ?? find(caller.name),
  };
}

function singleItemHtml({ options, settings, html, itemTemplate }: Frame, item: unknown): string {
  blame('single_item_handler', () => settings.single_item_handler?.(options));
  if (settings.single_template) return html('single_template', settings.single_template, options.data);
  const template = options.template_normal ?? settings.template_detail ?? itemTemplate;
  return html('template_normal', template, item);
}

/** Fills `body`. For a carousel, returns the function that adds items to it. */
function drawBody(frame: Frame, body: HTMLElement) {
  const { caller, options, settings, html } = frame;
  const { template_frame: kind, data = options } = options;
  if (!kind) {
    const template = options.template_normal ?? frame.defaultTemplate;
    return void setBodyHtml(caller, body, template ? html('template_normal', template, data) : '');
  }
  if (kind === 'twopane') return void body.append(drawTwoPanes(frame));
  if (!FRAMES.includes(kind))
    throw new OptionError('template_frame', `has no "${kind}".${suggest(kind, FRAMES)}`);

  const { items: given, use_alternate_template: allowsSingle = true } = settings;
  if (!isObject(given)) throw new OptionError('template_options.items', 'is not a list. Pass an array.');
  const items = Object.values(given);
  refuseOver(LIMITS.frameItems, items.length, 'items');
  if (items.length === 1 && allowsSingle)
    return void setBodyHtml(caller, body, singleItemHtml(frame, items[0]));
  return kind === 'list' ? void body.append(...drawList(frame, items)) : drawCarousel(frame, items, body);
}

export function render(caller: Caller, options: RenderOptions): ((items: unknown[]) => void) | undefined {
  let addItems: ReturnType<typeof drawBody>;
  showBox(caller, 'Spice.render', options?.spice_name ?? options?.source_name, () => {
    if (!isObject(options))
      throw new OptionError('Spice.render', 'got no options. Pass { data, template_normal }.');
    const frame = describeFrame(caller, options);
    if (options.template_frame && frame.settings.items?.length === 0) return undefined;
    const body = withId(`spice_${frame.name}`, create('div', ''));
    // The body comes first: the plugin's code may change the other options while it is drawn.
    addItems = drawBody(frame, body);
    return {
      header: escape(options.header1 || options.header2),
      image: thumbnail(asText(options.image_url), options.image_width),
      body,
      source: sourceOf(options, caller),
      folds: !options.force_no_fold && !options.template_frame,
    };
  });
  return addItems;
}
