import ipaddr from 'ipaddr.js';
import { formatNumber, type Result, type Translate } from 'spice-runtime/kit';

const { IPv4, IPv6 } = ipaddr;

const maskOf = (prefix: number) => IPv4.subnetMaskFromPrefixLength(prefix);
const wildcardOf = (prefix: number): string =>
  maskOf(prefix)
    .octets.map((octet) => 255 - octet)
    .join('.');
/** A /31 or /32 sets no address aside for the network or for broadcasts (RFC 3021). */
const hasBroadcast = (prefix: number): boolean => prefix < 31;
const hostsIn = (prefix: number, { locale }: Translate): string =>
  formatNumber(2 ** (32 - prefix) - (hasBroadcast(prefix) ? 2 : 0), locale);

/** The length of a prefix, written as a number or as a mask. */
export function readPrefix(text: string): number | undefined {
  if (/^\d{1,3}$/.test(text)) return Number(text);
  return IPv4.isValidFourPartDecimal(text)
    ? (IPv4.parse(text).prefixLengthFromSubnetMask() ?? undefined)
    : undefined;
}

export function describeMask(prefix: number, wantsPrefix: boolean, t: Translate): Result | undefined {
  if (prefix > 32) return undefined;
  const mask = String(maskOf(prefix));
  const facts = [
    { label: t('usable'), value: hostsIn(prefix, t) },
    { label: t('wildcard'), value: wildcardOf(prefix) },
  ];
  const heading = wantsPrefix
    ? { title: `/${prefix}`, subtitle: t('prefix_of', { mask }) }
    : { title: mask, subtitle: t('mask_of', { prefix }) };
  return { ...heading, copy: true, facts };
}

function describeV4(address: string, prefix: number, t: Translate): Result {
  const cidr = `${address}/${prefix}`;
  const [network, broadcast] = [IPv4.networkAddressFromCIDR(cidr), IPv4.broadcastAddressFromCIDR(cidr)];
  const step = Number(hasBroadcast(prefix));
  const moved = ({ octets }: ipaddr.IPv4, by: number) => octets.with(3, octets[3]! + by).join('.');
  const facts = [
    { label: t('netmask'), value: String(maskOf(prefix)), copy: true },
    { label: t('hosts'), value: `${moved(network, step)} – ${moved(broadcast, -step)}` },
    { label: t('usable'), value: hostsIn(prefix, t) },
    ...(step ? [{ label: t('broadcast'), value: String(broadcast) }] : []),
    { label: t('wildcard'), value: wildcardOf(prefix) },
  ];
  return { title: `${network}/${prefix}`, subtitle: t('network_of', { cidr }), copy: true, facts };
}

/** An IPv6 address with its last four bytes in hexadecimal, as ipaddr.js would read `::1.2.3.4` as `::ffff:1.2.3.4`. */
const inGroups = (address: string): string =>
  address.replace(/(?<=:)[\d.]+$/, (tail) => {
    if (!IPv4.isValidFourPartDecimal(tail)) return tail;
    const { parts } = IPv4.parse(tail).toIPv4MappedAddress();
    return `${parts[6]!.toString(16)}:${parts[7]!.toString(16)}`;
  });

const isV6 = (address: string): boolean => /^[\da-f:]+$/.test(address) && IPv6.isValid(address);

function describeV6(address: string, prefix: number, t: Translate): Result {
  const cidr = `${inGroups(address)}/${prefix}`;
  const [first, last] = [IPv6.networkAddressFromCIDR(cidr), IPv6.broadcastAddressFromCIDR(cidr)].map((end) =>
    end.toRFC5952String(),
  );
  const facts = [
    { label: t('last'), value: last! },
    {
      label: t('addresses'),
      value: prefix < 96 ? `2^${128 - prefix}` : formatNumber(2 ** (128 - prefix), t.locale),
    },
    ...(prefix < 64
      ? [{ label: t('networks'), value: formatNumber(2n ** BigInt(64 - prefix), t.locale) }]
      : []),
  ];
  return {
    title: `${first}/${prefix}`,
    subtitle: t('network_of', { cidr: `${address}/${prefix}` }),
    copy: true,
    facts,
  };
}

/** `length` is a number, or for IPv4 a mask. */
export function describeNetwork(address: string, length: string, t: Translate): Result | undefined {
  const prefix = readPrefix(length) ?? Infinity;
  if (IPv4.isValidFourPartDecimal(address)) return prefix <= 32 ? describeV4(address, prefix, t) : undefined;
  const isValid = isV6(inGroups(address)) && prefix <= 128 && !length.includes('.');
  return isValid ? describeV6(address, prefix, t) : undefined;
}
