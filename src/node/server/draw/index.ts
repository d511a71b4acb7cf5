// The server loads this on first use, as a site whose answers all come from APIs never draws one.
import type { AnswersReply, Drawn, PlannedAnswer, StreamHead } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { onServer } from '../../../shared/urls';
import { releaseOf } from '../dist';
import { messageOf } from '../log';
import type { Service } from '../service';
import { inlineStylesOf, pluginOf } from '../site/plan';
import { drawAnswers, drawBar } from './bar';
import { toHtml } from './tree';
import { withFinishedCards } from './older-runtime';
import { toPlain, type PlainAnswer } from './plain';
import { createStyleFilter } from './used-styles';

const styleFilters = new WeakMap<Service, ReturnType<typeof createStyleFilter>>();

export function styleFilterOf(service: Service): ReturnType<typeof createStyleFilter> {
  if (!styleFilters.has(service)) {
    styleFilters.set(service, createStyleFilter(releaseOf(service).stylesheet));
  }
  return styleFilters.get(service)!;
}

function draw(service: Service, reply: AnswersReply, settings: Settings, withPlainResults: boolean) {
  // The error may quote the answer, and so the query.
  const onError = (plugin: string, error: unknown) =>
    service.log.warn(
      { plugin, reason: service.options.logQueries ? messageOf(error) : undefined },
      'The server could not draw this answer. `spice test` shows why.',
    );
  const answers = drawAnswers(service.site, reply, settings, { withPlainResults, onError });
  return answers.length
    ? { answers, bar: drawBar(answers, reply.answers.length, { ...settings, strings: reply.strings }) }
    : undefined;
}

/** What the loader shows until the runtime comes. */
export function drawFirstPaint(
  service: Service,
  reply: AnswersReply,
  settings: Settings,
): StreamHead['drawn'] {
  const drawn = draw(service, reply, settings, false);
  const own =
    drawn &&
    inlineStylesOf(
      service.site,
      drawn.answers.map(({ plan }) => plan),
    );
  if (!drawn || own === undefined) return undefined;
  return { bar: drawn.bar, css: styleFilterOf(service)(drawn.bar) + own };
}

/** A reply in which the plans that `isTooNew` picks are cards that need no script. That runtime proxies their pictures itself. */
export function drawFinishedCards(
  service: Service,
  reply: AnswersReply,
  settings: Settings,
  isTooNew: (plan: PlannedAnswer) => boolean,
): AnswersReply {
  const direct = {
    ...reply,
    imageProxy: undefined,
    answers: reply.answers.map((plan) => ({ ...plan, imageProxy: undefined })),
  };
  return withFinishedCards(reply, draw(service, direct, settings, true)?.answers ?? [], isTooNew);
}

/** Each answer that can be drawn, as text. */
export const drawPlain = (service: Service, reply: AnswersReply, settings: Settings): PlainAnswer[] =>
  draw(service, reply, settings, true)?.answers.map(toPlain) ?? [];

/** A bar as HTML for the host's own page, or `''`. The loader takes over with the answers in `kept`, as they are. */
export function drawHtml(
  service: Service,
  reply: AnswersReply,
  settings: Settings,
  kept: (plugin: string) => boolean,
): string {
  const drawn = draw(service, reply, settings, true);
  if (!drawn) return '';
  const plans = drawn.answers.map(({ plan }) => plan);
  const [name, attributes, ...children] = drawn.bar;
  const links = plans.flatMap(({ style }): Drawn[] =>
    style ? [['link', { rel: 'stylesheet', href: onServer(settings, style) }]] : [],
  );
  const answers = Object.fromEntries(
    plans
      // The loader draws stale data with its age.
      .filter(({ age }) => age === undefined)
      .filter((plan) => kept(pluginOf(service.site, plan).folder.path))
      .map(({ name, structuredAnswer }) => [name, structuredAnswer]),
  );
  const forLoader = { 'data-query': settings.query ?? '', 'data-answers': JSON.stringify(answers) };
  return toHtml([name, { ...attributes, ...forLoader }, ...links, ...children]);
}
