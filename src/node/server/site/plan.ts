import type { PlannedAnswer } from '../../../shared/protocol';
import { textsOf, type Answer, type GoodieAnswer } from '../engine/answer';
import { resolveCall } from '../proxy/call';
import { endpointsFor, pluginNamed } from './endpoints';
import type { Plugin, Site } from './site';

function structure({ structured_answer, html, answer, heading }: GoodieAnswer): Record<string, unknown> {
  if (structured_answer) return structured_answer;
  if (html !== undefined) return { data: { content: html, title: heading }, templates: { group: 'base' } };
  return { data: { title: answer, subtitle: heading }, templates: { group: 'text' } };
}

/** The endpoint that a back end declares for a call, if any does. */
export function declaredCall(site: Site, path: string, caller?: string): { callback?: string } | undefined {
  try {
    return resolveCall(endpointsFor(site, caller), path);
  } catch {
    return undefined;
  }
}

/** A plan with what a Goodie's `handle`, or a `show`, returned. */
export function withResult(site: Site, plan: PlannedAnswer, answer: GoodieAnswer): PlannedAnswer {
  const { folder } = site.plugins.get(answer.name)!;
  const hasScript = folder.script ?? folder.parent;
  return {
    ...plan,
    text: hasScript ? answer.answer : undefined,
    structuredAnswer: { id: folder.name, ...structure(answer) },
  };
}

/** Tells the embed what to load and call for an answer. */
export function planAnswer(site: Site, answer: Answer): PlannedAnswer {
  const { folder, compiled, backend, endpoints } = site.plugins.get(answer.name)!;
  const { name } = folder;
  const planned: PlannedAnswer = { name };
  if (backend?.attributes.image_hosts?.length) planned.imageProxy = '/iu/';
  if (endpoints) planned.namesItself = true;
  if (compiled) planned.script = `/${encodeURI(name)}.js?v=${compiled.version}`;
  if (compiled?.stylesheet !== undefined) planned.style = `/${encodeURI(name)}.css?v=${compiled.version}`;
  const texts = compiled?.hasTexts && textsOf(answer);
  if (texts)
    planned.texts = texts.areInScript
      ? { locale: texts.locale }
      : { locale: texts.locale, messages: texts.messages };
  if (answer.kind === 'goodie') return withResult(site, planned, answer);
  if (backend?.kind === 'spice' && backend.attributes.show) planned.shows = true;
  else if (answer.asked !== undefined) planned.asked = answer.asked;
  if (answer.call_type === 'self') return { ...planned, callback: answer.callback };
  // With `{{callback}}_$2` in `to`, the function that the reply calls depends on the arguments.
  return {
    ...planned,
    callback: declaredCall(site, answer.call, name)?.callback ?? answer.callback,
    call: answer.call,
  };
}

/** The plugin that a plan is for. */
export const pluginOf = (site: Site, { name }: PlannedAnswer): Plugin => pluginNamed(site, name)!;

/** A stylesheet's relative URLs would count from the page, and a sheet made by a script ignores imports. */
const NEEDS_ITS_OWN_FILE = /url\(\s*(?!['"]?(data:|https?:|#))|@import/;

/** The stylesheets of some answers as one text, unless one of them works only as a file. */
export function inlineStylesOf(site: Site, plans: PlannedAnswer[]): string | undefined {
  const css = plans.map((plan) => pluginOf(site, plan).compiled?.stylesheet ?? '').join('');
  return NEEDS_ITS_OWN_FILE.test(css) ? undefined : css;
}
