import ipaddr from 'ipaddr.js';
import { optional, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

/** The text for each range that is not public, by the names that ipaddr.js has for them. */
const NOTES: Record<string, string> = {
  loopback: 'loopback',
  private: 'private',
  uniqueLocal: 'private',
  linkLocal: 'private',
  carrierGradeNat: 'shared',
  reserved: 'reserved',
};

export default defineGoodie({
  slots: { version: optional(['IPv4', 'IPv6']) },
  handle({ slots, ip, t }) {
    if (!ipaddr.isValid(ip)) return;
    const address = ipaddr.process(ip);
    const version = address.kind() === 'ipv4' ? 'IPv4' : 'IPv6';
    if (slots.version && slots.version !== version) return;
    const note = NOTES[address.range()];
    return result(t('name'), {
      title: String(address),
      subtitle: t('subtitle', { version }),
      description: note && t(`note.${note}`),
      copy: true,
    });
  },
});
