import { hostname } from 'node:os';
import type { DataFolder } from '../data-file.ts';
import { isEveryInterface, networkHosts, ownInterfaces, type NetworkAddress } from '../web/addresses.ts';
import { openAuthority } from './authority.ts';
import type { Certificates } from './certificates.ts';
import { isLocalName } from './local-names.ts';
import { readOwnCertificate, type CertificateFiles } from './own-certificate.ts';

export interface HttpsOptions {
  /** The address to listen on; all of them by default. */
  readonly host?: string;
  readonly allowHosts?: readonly string[];
  /** True for a certificate from the relay's own authority. */
  readonly https?: boolean | CertificateFiles;
  interfaces?(): NetworkAddress[];
  log?(line: string): void;
}

/** Undefined for a relay on plain http. */
export async function openCertificates(
  options: HttpsOptions,
  folder: DataFolder,
): Promise<Certificates | undefined> {
  const { https, host = '::', allowHosts = [], interfaces = ownInterfaces, log } = options;
  if (!https) return undefined;
  if (https !== true) return readOwnCertificate(https, allowHosts);
  const own = hostname().toLowerCase();
  const names = (): string[] => [
    ...['localhost', '127.0.0.1', '::1', own, `${own.replace(/\..*/, '')}.local`].filter(isLocalName),
    ...(isEveryInterface(host) ? networkHosts(host, interfaces) : [host]),
    ...allowHosts,
  ];
  return openAuthority({ folder, names, log });
}
