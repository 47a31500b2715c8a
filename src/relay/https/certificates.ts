import type { X509Certificate } from 'node:crypto';

export interface PemPair {
  readonly cert: string;
  readonly key: string;
}

/** Where the certificate that the relay shows comes from. */
export interface Certificates {
  /** What devices must be taught to trust. The user's own certificate has none. */
  readonly authority?: X509Certificate;
  /** Host names that the relay must answer to, because the certificate is for them. */
  readonly names: readonly string[];
  /** The same object for as long as the certificate stays the same. */
  current(): Promise<PemPair>;
  /** The hosts to put in links, given the relay's addresses. */
  linkHosts(addresses: readonly string[]): string[];
}
