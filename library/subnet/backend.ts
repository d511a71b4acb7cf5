import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { describeMask, describeNetwork, readPrefix } from './network';

/** Only between spaces, as `a` is also a group of an IPv6 address. */
const WORDS =
  /(?<!\S)(?:subnet|netmask|mask|cidr|prefix|notation|network|ip|ips|range|calculator|broadcast|address|addresses|usable|hosts|how many|are|of|for|in|to|a):?(?![^\s/])/g;
const NETWORK = /^([\d.]+|[\da-f.]*:[\da-f:.]+)(?: ?\/ ?| (?=255\.))([\d.]+)$/;
const MASK = /^(?:\/(\d\d?)|(255\.[\d.]+))$/;

function describe(subject: string, locale: string) {
  const text = subject.replace(WORDS, '').replace(/ +/g, ' ').trim();
  const [, address, length] = NETWORK.exec(text) ?? [];
  const [, bits, mask] = MASK.exec(text) ?? [];
  if (address) return describeNetwork(address, length!, locale);
  const prefix = readPrefix(bits ?? mask ?? '');
  if (prefix === undefined) return undefined;
  const isAboutMasks = /subnet|mask|cidr|prefix|host|\bips?\b|address/.test(subject);
  return isAboutMasks || (mask && prefix < 32) ? describeMask(prefix, Boolean(mask), locale) : undefined;
}

export default defineGoodie({
  triggers: /\/ ?\d|255\./,
  handle({ query, lang }) {
    const data = describe(subjectOf(query), localeOf(lang));
    return data && result('Subnet', data);
  },
});
