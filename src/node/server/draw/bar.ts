import { isCard } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import * as frame from '../../../shared/draw/frame';
import type { AnswersReply, PlannedAnswer } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { onServer } from '../../../shared/urls';
import { isRecord } from '../backend/check';
import { pluginOf } from '../site/plan';
import type { Plugin, Site } from '../site/site';
import { drawPanel, type DrawnPanel } from './panel';
import { type DrawnElement, plainData } from './tree';

export interface DrawnAnswer extends DrawnPanel {
  plan: PlannedAnswer;
}

/** A template's `onclick` is compiled into the script. */
const hasCode = ({ folder, compiled }: Plugin): boolean =>
  Boolean(folder.script ?? folder.parent ?? compiled?.templates.includes('"click-handler"'));

/** A `mount` only adds to what is drawn, where a `build` hook may change all of it. */
const onlyMounts = ({ compiled }: Plugin): boolean =>
  Boolean(compiled?.hasMount && !/\bbuild(_async)?\b|"click-handler"/.test(compiled.script));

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

/** The bar around the answers that are drawn, of `planned` in all. The best is open, and the others wait for the runtime. */
export function drawBar(answers: DrawnAnswer[], planned: number, settings: Settings): DrawnElement {
  const { answer: best, body } = frame.bestOf(answers, ({ answer }) => answer.signal);
  const hasTabs = planned > 1 || !frame.explainsItself(best);
  const tabs = answers.map(({ answer }) => {
    const tab = frame.drawTab(plainData, frame.nameOf(settings, answer.name), answer === best);
    if (answer !== best) plainData.addClass(tab, 'needs-script');
    return tab;
  });
  const panel = {
    ...frame.panelIdentity(best.id, 'zci--answer is-active', !isCard(best) && 'zci--type--tiles'),
    ...frame.panelRole(frame.nameOf(settings, best.name), hasTabs),
  };
  return frame.drawRoot(
    plainData,
    settings,
    { class: THEME_CLASSES[settings.theme ?? 'auto'], 'data-drawn': '' },
    hasTabs && frame.drawTabList(plainData, settings, ...tabs),
    // A `section`, as an `li` within a `div` would close one of the host's, and get out of the bar.
    plainData.create('section', panel, body),
  );
}
