import { optional, result, type Slot } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { describeMask, describeNetwork, readPrefix } from './network';

const NETWORK = /^([\d.]+|[\da-f.]*:[\da-f:.]+)(?: ?\/ ?| (?=255\.))([\d.]+)$/i;
const MASK = /^(?:\/(\d\d?)|(255\.[\d.]+))$/;

/** Gives the notation as it is, in lower case. An IPv6 address is many tokens. */
const notation = (pattern: RegExp): Slot<string> => ({
  longest: 64,
  read: (text) => (pattern.test(text) ? { value: text.toLowerCase() } : undefined),
});

export default defineGoodie({
  triggers: { query: [NETWORK, /^255\.[\d.]+$/] },
  slots: { network: optional(notation(NETWORK)), mask: optional(notation(MASK)) },
  handle({ slots, query_lc, t }) {
    const given = slots.network ?? slots.mask ?? query_lc;
    const [, address, length = ''] = NETWORK.exec(given) ?? [];
    const [, bits, mask] = MASK.exec(given) ?? [];
    const prefix = readPrefix(bits ?? mask ?? '');
    // Alone, 255.255.255.255 is the broadcast address.
    const isMask = prefix !== undefined && (slots.mask !== undefined || prefix < 32);
    const data = address
      ? describeNetwork(address, length, t)
      : isMask && describeMask(prefix, Boolean(mask), t);
    return data && result(t('name'), data);
  },
});
