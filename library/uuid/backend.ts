import { defineGoodie } from 'spice-runtime/server';
import { readNumber } from '../_shared/numbers';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { makeUuids, type Order } from './make';

const MOST_UUIDS = 20;
const REQUEST =
  /^(?:(?:generate|create|make|get) )?(?:an? )?(?:(?:new|random|online) )*(?:(?<count>(?!v\d)\w+) )??(?:random )?(?:v(?<before>[47]) )?[ug]uids?(?: ?(?:v|version )?(?<after>[47]))?(?: ?gen(?:erator|erate)?)?(?: online)?$/;

export default defineGoodie({
  triggers: /[ug]uid(?![ae])/i,
  handle({ query }) {
    const asked = REQUEST.exec(requestIn(query))?.groups;
    const count = asked && readNumber(asked.count ?? '1', 'en');
    if (!count || !Number.isInteger(count) || count > MOST_UUIDS) return;
    const order: Order = { version: (asked.before ?? asked.after) === '7' ? 7 : 4, count };
    const subtitle = order.version === 7 ? 'Version 7: ordered by time' : 'Version 4: random';
    const data = { ...order, ...makeUuids(order), subtitle, copy: true, code: true };
    return result('UUID', data, { content: 'DDH.uuid.again' });
  },
});
