// A runtime from before `show`, `mount` and texts may still be in a browser's cache, or in a page's own bundle.
import type { AnswersReply, Drawn, PlannedAnswer } from '../../../shared/protocol';
import type { DrawnAnswer } from './bar';
import { toHtml } from './tree';

/** Its script would throw, so controls that need it are left out. */
function withoutControls(node: Drawn): Drawn[] {
  if (typeof node === 'string') return [node];
  const [name, attributes, ...children] = node;
  const classes = attributes.class?.split(/\s+/) ?? [];
  if (classes.includes('needs-script') && !classes.includes('js-copy')) return [];
  // That runtime's own card gives the padding and the frame.
  const isFrame = ['cardview', 'cw', 'zci__body'].some((one) => classes.includes(one));
  const inner = children.flatMap(withoutControls);
  return isFrame
    ? inner
    : [[name, { ...attributes, class: classes.filter((one) => one !== 'zci__main').join(' ') }, ...inner]];
}

/** Gives each plan that such a runtime could not follow as the card that the server drew, which needs no script. */
export function withFinishedCards(
  reply: AnswersReply,
  drawn: DrawnAnswer[],
  isTooNew: (plan: PlannedAnswer) => boolean,
): AnswersReply {
  const answers = reply.answers.flatMap((plan): PlannedAnswer[] => {
    if (!isTooNew(plan)) return [plan];
    const { answer, body } = drawn.find((one) => one.plan.name === plan.name) ?? {};
    if (!answer || !body) return [];
    const { name, style, imageProxy } = plan;
    const content = withoutControls(body).map(toHtml).join('');
    const structuredAnswer = {
      id: answer.id,
      name: answer.name,
      data: { content },
      templates: { group: 'base', options: { moreAt: false } },
    };
    return [{ name, style, imageProxy, structuredAnswer }];
  });
  return { ...reply, answers };
}
