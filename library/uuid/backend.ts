import { number, optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { makeUuids, type Order } from './make';

const MOST_UUIDS = 20;

export default defineGoodie({
  slots: { count: optional(number({ whole: true, min: 1, max: MOST_UUIDS })), version: optional(['4', '7']) },
  handle({ slots: { count = 1, version }, t }) {
    const order: Order = { version: version === '7' ? 7 : 4, count };
    const data = {
      ...order,
      title: makeUuids(order),
      subtitle: t(`v${order.version}`),
      copy: true,
      code: true,
    };
    return result(t('name'), data, { content: 'DDH.uuid.again' });
  },
});
