import { createPrivateKey, X509Certificate } from 'node:crypto';
import * as v from 'valibot';
import type { DataFolder } from '../data-file.ts';
import type { Certificates, PemPair } from './certificates.ts';
import { isLocalName, LOCAL_DOMAINS } from './local-names.ts';

export interface AuthorityOptions {
  readonly folder: DataFolder;
  /** The names and addresses that reach the relay at this moment. */
  names(): readonly string[];
  now?(): number;
  log?(line: string): void;
}

const RENEW_WITHIN_MS = 30 * 86_400_000;

function isAuthority({ cert, key }: PemPair): boolean {
  try {
    const certificate = new X509Certificate(cert);
    return (
      certificate.ca &&
      certificate.publicKey.asymmetricKeyDetails?.namedCurve === 'prime256v1' &&
      certificate.verify(certificate.publicKey) &&
      certificate.checkPrivateKey(createPrivateKey(key))
    );
  } catch {
    return false;
  }
}

function isFresh({ cert }: PemPair, now: number): boolean {
  const { validFrom, validTo } = new X509Certificate(cert);
  return Date.parse(validFrom) <= now && now < Date.parse(validTo) - RENEW_WITHIN_MS;
}

/** The relay's own certificate authority, made at first use. Its leaves are never stored. */
export async function openAuthority(options: AuthorityOptions): Promise<Certificates> {
  const { folder, names, now = Date.now, log } = options;
  const { makeAuthority, issueLeaf } = await import('./signing.ts');
  const file = folder.open<PemPair | null>({
    name: 'authority.json',
    version: 1,
    schema: v.pipe(v.object({ cert: v.string(), key: v.string() }), v.check(isAuthority)),
    empty: null,
  });
  const made = file.read() ?? (await makeAuthority());
  // Another relay that shares the folder may have made one meanwhile.
  const authority = file.read() ?? made;
  if (!file.read()) file.write(authority);

  const reported = new Set<string>();
  function reportLeftOut(name: string): void {
    if (reported.has(name)) return;
    reported.add(name);
    const endings = LOCAL_DOMAINS.map((domain) => `.${domain}`).join(', ');
    log?.(
      `${name} is left out of the certificate, which covers only private addresses and names ending in ${endings}; for others, give --cert and --key.`,
    );
  }

  let leaf: { covers: string; pair: PemPair } | undefined;
  return {
    authority: new X509Certificate(authority.cert),
    names: [],
    linkHosts: (addresses) => addresses.filter(isLocalName),
    async current() {
      const wanted = [...new Set(names().map((name) => name.toLowerCase()))].sort();
      wanted.filter((name) => !isLocalName(name)).forEach(reportLeftOut);
      // One name outside the constraints would make a browser refuse the certificate for all of them.
      const covered = wanted.filter(isLocalName);
      if (leaf?.covers !== covered.join() || !isFresh(leaf.pair, now()))
        leaf = { covers: covered.join(), pair: await issueLeaf(authority, covered, now()) };
      return leaf.pair;
    },
  };
}
