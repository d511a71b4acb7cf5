import ipaddr from 'ipaddr.js';
import { defineGoodie } from 'spice-runtime/server';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';

const ASKING = '(?:(?:how (?:do i|can i|to) )?(?:show|find|check|get|see)(?: out)? )?(?:what )?';
const REQUEST = new RegExp(
  `^(?:${ASKING}my ?(?:(?:current|public|external|own) )*ip(?:v[46])?(?: add?ress?)?(?: is)?|what ?i?s ?my ?ip|(?:(?:current|public|external) )?ip|(?:check|show) ip(?: address)?|ip address)$`,
);

const PRIVATE =
  'This is a private address, not your public one: you are on the same network as this server, or behind its proxy.';
/** By the names that ipaddr.js has for ranges. */
const NOT_PUBLIC: Record<string, string> = {
  loopback:
    'This is a loopback address, not your public one: your request came from the server’s own machine, or through a proxy there.',
  private: PRIVATE,
  uniqueLocal: PRIVATE,
  linkLocal: PRIVATE,
  carrierGradeNat: 'This is a shared address inside a provider’s network or a VPN, not your public one.',
  reserved: 'This is a reserved address, not a public one.',
};

export default defineGoodie({
  triggers: { any: ['ip', 'ipv4', 'ipv6', 'myip', 'whatismyip', 'whatsmyip'] },
  handle(request) {
    const text = subjectOf(request.query);
    // "what is ip" and "what is an ip address" ask for an explanation.
    const isAboutMine = text.includes('my') || !/^what/i.test(request.query);
    // Reading `ip` keeps an answer out of every cache, so it comes last.
    if (!REQUEST.test(text) || !isAboutMine || !ipaddr.isValid(request.ip)) return;
    const address = ipaddr.process(request.ip);
    const version = address.kind() === 'ipv4' ? 'IPv4' : 'IPv6';
    if (/ipv[46]/.test(text) && !text.includes(version.toLowerCase())) return;
    const subtitle = `Your ${version} address, as this server sees it`;
    return result('IP address', {
      title: String(address),
      subtitle,
      description: NOT_PUBLIC[address.range()],
      copy: true,
    });
  },
});
