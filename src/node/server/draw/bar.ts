import type { Fields } from '../../../shared/answer/options';
import type { AnswersReply, Drawn, PlannedAnswer } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { translate } from '../../../shared/strings';
import { onServer } from '../../../shared/urls';
import { isRecord } from '../backend/check';
import { pluginOf } from '../site/plan';
import type { Plugin, Site } from '../site/site';
import { drawPanel, type DrawnPanel } from './panel';
import type { DrawnElement } from './tree';

export interface DrawnAnswer extends DrawnPanel {
  plan: PlannedAnswer;
}

/** A template's `onclick` is compiled into the script. */
const hasCode = ({ folder, compiled }: Plugin): boolean =>
  Boolean(folder.script ?? folder.parent ?? compiled?.templates.includes('"click-handler"'));

/** A `mount` only adds to what is drawn, where a `build` hook may change all of it. */
const onlyMounts = ({ compiled }: Plugin): boolean =>
  Boolean(
    compiled?.script.includes('__mount(') && !/\bbuild(_async)?\b|"click-handler"/.test(compiled.script),
  );

/** The `result` group promises to be whole without its plugin's script. */
const isWhole = (plugin: Plugin, { templates }: Fields): boolean =>
  !hasCode(plugin) || onlyMounts(plugin) || (isRecord(templates) && templates.group === 'result');

const plainResult = ({ text, structuredAnswer }: PlannedAnswer): Fields | undefined =>
  text
    ? {
        id: structuredAnswer?.id,
        name: structuredAnswer?.name,
        data: { title: text },
        templates: { group: 'result' },
      }
    : undefined;

export interface DrawOptions {
  /** Gives a Goodie that needs its script as its plain result, rather than not at all. */
  withPlainResults: boolean;
  /** Told of an answer that cannot be drawn, which costs no other. */
  onError(plugin: string, error: unknown): void;
}

/** Draws those of a reply's answers that need no API. */
export function drawAnswers(
  site: Site,
  reply: AnswersReply,
  given: Settings,
  options: DrawOptions,
): DrawnAnswer[] {
  return reply.answers.flatMap((plan) => {
    const { structuredAnswer } = plan;
    if (!structuredAnswer) return [];
    const plugin = pluginOf(site, plan);
    const [imageProxy, audioProxy] = [reply.imageProxy ?? plan.imageProxy, reply.audioProxy].map(
      (path) => path && onServer(given, path),
    );
    const settings = { ...given, strings: reply.strings, imageProxy, audioProxy };
    const candidates = [
      isWhole(plugin, structuredAnswer) && structuredAnswer,
      options.withPlainResults && plainResult(plan),
    ];
    for (const candidate of candidates) {
      try {
        const panel = candidate && drawPanel(plugin, candidate, settings, plan.texts);
        if (panel) return { ...panel, plan };
      } catch (error) {
        options.onError(plugin.folder.path, error);
      }
    }
    return [];
  });
}

const THEME_CLASSES = { auto: 'auto-bg', light: '', dark: 'dark-bg dark-header' };

/** The bar around some answers, with the best one open. The others wait for the runtime. */
export function drawBar(answers: DrawnAnswer[], settings: Settings): DrawnElement {
  const best = answers.reduce((best, other) => (other.answer.signal > best.answer.signal ? other : best));
  const label = translate(settings, 'Instant answers');
  const nameOf = ({ answer }: DrawnAnswer) => answer.name || translate(settings, 'Answer');
  const tabs = answers.map((drawn): Drawn => {
    const className = drawn === best ? 'spice-tab' : 'spice-tab needs-script';
    return [
      'button',
      { class: className, type: 'button', role: 'tab', 'aria-selected': String(drawn === best) },
      nameOf(drawn),
    ];
  });
  const { id } = best.answer;
  const kind = best.body[1].class!.startsWith('tileview') ? ' zci--type--tiles' : '';
  // A `section`, as an `li` within a `div` would close one of the host's, and get out of the bar.
  const panel: Drawn = [
    'section',
    {
      class: `zci zci--${id} zci--answer is-active${kind}`,
      id: `zci-${id}`,
      role: 'tabpanel',
      'aria-label': nameOf(best),
    },
    best.body,
  ];
  return [
    'spice-bar',
    {
      class: THEME_CLASSES[settings.theme ?? 'auto'],
      role: 'region',
      'aria-label': label,
      'hx-disable': '',
      'data-drawn': '',
    },
    ['div', { class: 'spice-tabs', role: 'tablist', 'aria-label': label }, ...tabs],
    panel,
  ];
}
