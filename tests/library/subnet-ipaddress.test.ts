// Generated networks, asked as queries and compared with Python's `ipaddress`.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('subnet');
const hasPython = spawnSync('python3', ['-c', 'import ipaddress']).status === 0;

const DESCRIBE = `
import ipaddress, json, sys

def write(address):
    # From 3.13 on, Python writes the end of a mapped address with dots.
    mapped = getattr(address, "ipv4_mapped", None)
    return "::ffff:%x:%x" % divmod(int(mapped), 65536) if mapped else str(address)

def describe(text):
    try:
        net = ipaddress.ip_network(text, strict=False)
    except ValueError:
        return None
    title = f"{write(net[0])}/{net.prefixlen}"
    if net.version == 6:
        return [title, write(net[-1])]
    spare = int(net.prefixlen < 31)
    hosts = [f"{net[spare]} \\u2013 {net[-1 - spare]}", f"{net.num_addresses - 2 * spare:,}"]
    return [title, str(net.netmask), *hosts, *[str(net.broadcast_address)] * spare, str(net.hostmask)]

json.dump([describe(text) for text in json.load(sys.stdin)], sys.stdout)
`;

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255));
const dotted = fc.array(byte, { minLength: 4, maxLength: 4 }).map((bytes) => bytes.join('.'));
const mask = fc
  .integer({ min: 8, max: 32 })
  .map((bits) => [24, 16, 8, 0].map((shift) => ((-1 << (32 - bits)) >>> shift) & 255).join('.'));
const group = fc.oneof(
  fc.nat(0xffff).map((value) => value.toString(16)),
  fc.constantFrom('0', '0', '0000', 'a', 'A', 'add', 'ffff', '0db8'),
);
const groups = (least, most) =>
  fc.array(group, { minLength: least, maxLength: most }).map((all) => all.join(':'));
const joined = (mark, ...parts) => fc.tuple(...parts).map((all) => all.join(mark));

// Some have too many or too few groups, or too long a prefix, and must get nothing.
const colons = fc.oneof(
  groups(7, 9),
  joined('::', groups(0, 4), groups(0, 4)),
  joined(':', joined('::', groups(0, 3), groups(1, 3)), dotted),
  joined('::', groups(0, 2), dotted),
);
const network = fc.oneof(
  joined('/', dotted, fc.oneof(fc.nat(34), mask)),
  joined('/', colons, fc.oneof({ arbitrary: fc.nat(130), weight: 9 }, mask)),
);
const wording = fc.constantFrom('_', 'subnet _', '_ cidr', 'ip range of _', 'how many hosts in _');

test.for([4, 6])('IPv%i networks agree with Python', async (version, { skip }) => {
  skip(!hasPython, 'It needs Python 3: apt-get install python3');
  const ofVersion = network.filter((text) => text.includes(':') === (version === 6));
  const cases = fc.sample(fc.tuple(ofVersion, wording), { seed: version, numRuns: 400 });
  const input = JSON.stringify(cases.map(([text]) => text));
  const wanted = JSON.parse(spawnSync('python3', ['-c', DESCRIBE], { input, encoding: 'utf8' }).stdout);
  expect(wanted.filter(Boolean).length).toBeGreaterThan(200);

  for (const [at, [text, words]] of cases.entries()) {
    const query = words.replace('_', text);
    const data = await ask(query);
    const values = data?.facts.map(({ value }) => value).slice(0, version === 6 ? 1 : undefined);
    expect(data ? [data.title, ...values] : null, query).toEqual(wanted[at]);
  }
});
