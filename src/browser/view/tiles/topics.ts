import type { Fields } from '../../../shared/answer/options';
import { asText } from '../../../shared/values';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../../shared/strings';
import type { Host } from '../body';
import { button, create } from '../dom';

const MOST_TOPICS = 100;

const topicOf = (item: Fields): string => asText(item.answerItemTopic);

export interface TopicMenu {
  readonly element: HTMLElement;
  /** The items of the chosen topic. */
  items(): Fields[];
  refresh(): void;
}

/** A row of buttons that narrows the tiles to one topic. It is empty until there are more than `threshold`. */
export function createTopicMenu(
  { answer, caller: { settings } }: Host,
  threshold: number,
  onChoice: () => void,
): TopicMenu {
  const element = setAttributes(create('div', 'topics'), {
    role: 'group',
    'aria-label': translate(settings, 'Topics'),
  });
  let chosen = '';

  function createChoice([topic, count]: [string, number]): HTMLElement {
    const choose = () => {
      chosen = topic;
      for (const other of element.children) setAttributes(other, { 'aria-pressed': other === choice });
      onChoice();
    };
    const choice = button(
      'topic',
      choose,
      topic || translate(settings, 'All'),
      ' ',
      create('span', 'topic__count', `${count}`),
    );
    return setAttributes(choice, { 'aria-pressed': topic === chosen });
  }

  return {
    element,
    items: () => answer.items.filter((item) => !chosen || topicOf(item) === chosen),
    refresh() {
      const counts = new Map([['', answer.items.length]]);
      for (const topic of answer.items.map(topicOf))
        if (topic) counts.set(topic, (counts.get(topic) ?? 0) + 1);
      if (counts.size - 1 > threshold)
        element.replaceChildren(...[...counts].slice(0, MOST_TOPICS).map(createChoice));
    },
  };
}
