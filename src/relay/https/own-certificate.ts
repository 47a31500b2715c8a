import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { isIP } from 'node:net';
import { createSecureContext } from 'node:tls';
import type { Certificates } from './certificates.ts';

export interface CertificateFiles {
  readonly certFile: string;
  readonly keyFile: string;
}

const MOST_BYTES = 1024 * 1024;

function orSay<T>(work: () => T, sentence: string): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(sentence, { cause });
  }
}

function readPem(file: string, flag: string): string {
  const advice = `so give ${flag} a PEM file`;
  const stats = orSay(() => statSync(file), `There is no file ${file}, ${advice}.`);
  if (!stats.isFile() || stats.size > MOST_BYTES)
    throw new Error(`${file} is not a file under 1 MB, ${advice}.`);
  const bytes = orSay(() => readFileSync(file), `This user may not read ${file}, so change its permissions.`);
  return new TextDecoder().decode(bytes);
}

/** The user's certificate, with any intermediates after it. Whatever would fail in a browser later fails here. */
export function readOwnCertificate(
  { certFile, keyFile }: CertificateFiles,
  allowHosts: readonly string[],
  now = Date.now(),
): Certificates {
  const pair = { cert: readPem(certFile, '--cert'), key: readPem(keyFile, '--key') };
  const leaf = orSay(
    () => new X509Certificate(pair.cert),
    `${certFile} holds no certificate, so give --cert one in PEM form.`,
  );
  if (/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(pair.key))
    throw new Error(`The key in ${keyFile} is encrypted, so give --key a copy without a passphrase.`);
  const key = orSay(
    () => createPrivateKey(pair.key),
    `${keyFile} holds no private key, so give --key one in PEM form.`,
  );
  if (!leaf.checkPrivateKey(key))
    throw new Error(
      `The key in ${keyFile} does not belong to the first certificate in ${certFile}, so give a matching pair.`,
    );
  const day = (date: string): string => new Date(date).toISOString().slice(0, 10);
  const advice = 'so replace it or correct this computer’s clock';
  if (now > Date.parse(leaf.validTo))
    throw new Error(`The certificate in ${certFile} expired on ${day(leaf.validTo)}, ${advice}.`);
  if (now < Date.parse(leaf.validFrom))
    throw new Error(`The certificate in ${certFile} is not valid until ${day(leaf.validFrom)}, ${advice}.`);
  orSay(
    () => createSecureContext(pair),
    `${certFile} has a damaged chain or too weak a key, so give --cert another.`,
  );

  const names = (leaf.subjectAltName ?? '')
    .split(', ')
    .flatMap((entry) => /^DNS:([\w.-]+)$/.exec(entry)?.[1] ?? []);
  const covers = (host: string): boolean => Boolean(isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host));
  return {
    names,
    current: () => Promise.resolve(pair),
    linkHosts(addresses) {
      const covered = [...new Set([...allowHosts, ...names, ...addresses])].filter(
        (host) => host !== 'localhost' && covers(host),
      );
      return covered.length > 0 ? covered : [...addresses];
    },
  };
}
