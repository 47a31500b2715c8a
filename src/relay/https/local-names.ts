import { BlockList, isIP } from 'node:net';

/** Private, loopback and link-local. */
export const LOCAL_RANGES: readonly string[] = [
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '127.0.0.0/8',
  '169.254.0.0/16',
  'fc00::/7',
  'fe80::/10',
  '::1/128',
];

// A constraint covers every name below it, so a computer's bare name has no place here: "studio" is a public domain.
export const LOCAL_DOMAINS: readonly string[] = [
  'localhost',
  'local',
  'home.arpa',
  'internal',
  'lan',
  'test',
];

const familyOf = (address: string): 'ipv4' | 'ipv6' => (address.includes(':') ? 'ipv6' : 'ipv4');

const ranges = new BlockList();
for (const range of LOCAL_RANGES) {
  const [network = '', bits] = range.split('/');
  ranges.addSubnet(network, Number(bits), familyOf(network));
}

/** Whether the relay's own authority may vouch for this lower-case name or address. */
export function isLocalName(name: string): boolean {
  // The list would match ::ffff:10.0.0.1 against the IPv4 ranges, which a browser's verifier does not.
  if (isIP(name)) return !/^::ffff:|%/.test(name) && ranges.check(name, familyOf(name));
  return (
    /^[a-z\d-]+(\.[a-z\d-]+)*$/.test(name) && LOCAL_DOMAINS.some((end) => `.${name}`.endsWith(`.${end}`))
  );
}
