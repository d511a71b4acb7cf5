import { admit, type Answer, isCard, truncate } from '../../../shared/answer/answer';
import type { AddOptions } from '../../../shared/answer/options';
import { createTranslate } from '../../../shared/text/translate';
import { askForOne } from '../../page/ask';
import type { Caller } from '../../page/caller';
import { queryOf } from '../../page/config';
import { attempt } from '../../page/errors';
import { drawCard } from '../../render/draw';
import { measureChomps } from '../card/chomp';
import { CONTROLS, focusedNear } from '../dom';
import { morph } from './morph';

export function mountAnswer(caller: Caller, answer: Answer, root: HTMLElement, drawAfresh: () => void): void {
  const { mount, texts } = caller.bar.widgets.get(caller.name) ?? {};
  if (!mount) return;
  const culprit = { bar: caller.bar, name: answer.plugin };
  const signal = caller.lifetime();

  function redraw(data: unknown): void {
    const card = isCard(answer) && !answer.hasMap && root.querySelector('.cardview > .cw');
    truncate(answer, 0);
    answer.seen.clear();
    admit(answer, { ...answer.options, data } as AddOptions, queryOf(caller.bar.settings));
    if (!answer.items.length)
      throw new Error('update got no data to draw. Give it all that the templates read');
    if (card && isCard(answer)) {
      morph(card, drawCard(caller, answer, answer.items[0]!));
    } else {
      const controls = () => [...root.querySelectorAll<HTMLElement>(CONTROLS)];
      const focused = controls().indexOf(focusedNear(root) as HTMLElement);
      drawAfresh();
      controls()[focused]?.focus({ preventScroll: true });
    }
    measureChomps(root);
  }

  attempt(culprit, 'mount', () =>
    mount(root, {
      data: answer.options.data,
      update: (data) => void (signal.aborted || attempt(culprit, 'update', () => redraw(data))),
      ask: (query) =>
        askForOne(caller, query).then(
          (plan) => plan?.structuredAnswer?.data,
          () => undefined,
        ),
      signal,
      t: createTranslate(texts ?? { locale: navigator.language, messages: {} }),
    }),
  );
}
