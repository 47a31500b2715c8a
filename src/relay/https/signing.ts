import 'reflect-metadata';
import { createPrivateKey, KeyObject, randomBytes, type webcrypto } from 'node:crypto';
import { isIP } from 'node:net';
import { AsnConvert } from '@peculiar/asn1-schema';
import * as asn1 from '@peculiar/asn1-x509';
import * as x509 from '@peculiar/x509';
import type { PemPair } from './certificates.ts';
import { LOCAL_DOMAINS, LOCAL_RANGES } from './local-names.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 86_400_000;
// Fixed, because a computer with no internet may not know the date when it makes its authority.
const AUTHORITY_DATES = { notBefore: new Date('2020-01-01'), notAfter: new Date('2069-12-31') };
// Browsers count both ends, and refuse more than 397 days.
const LEAF_DAYS = 396;

const newKeys = (): Promise<CryptoKeyPair> => crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
const serial = (): string => `01${randomBytes(15).toString('hex')}`;
const forServers = (): x509.Extension =>
  new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]);

const pemPair = (certificate: x509.X509Certificate, key: CryptoKey): PemPair => ({
  cert: `${certificate.toString('pem')}\n`,
  key: String(KeyObject.from(key as webcrypto.CryptoKey).export({ type: 'pkcs8', format: 'pem' })),
});

function nameConstraints(): x509.Extension {
  const names = [
    ...LOCAL_DOMAINS.map((dNSName) => ({ dNSName })),
    ...LOCAL_RANGES.map((iPAddress) => ({ iPAddress })),
  ];
  const subtrees = names.map((name) => new asn1.GeneralSubtree({ base: new asn1.GeneralName(name) }));
  const constraints = new asn1.NameConstraints({ permittedSubtrees: new asn1.GeneralSubtrees(subtrees) });
  return new x509.Extension(asn1.id_ce_nameConstraints, true, AsnConvert.serialize(constraints));
}

export async function makeAuthority(): Promise<PemPair> {
  const keys = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    // A tablet may trust several relays, and its owner must be able to tell them apart.
    name: `CN=Faderwire ${randomBytes(3).toString('hex').toUpperCase()}`,
    serialNumber: serial(),
    ...AUTHORITY_DATES,
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
      forServers(),
      nameConstraints(),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return pemPair(certificate, keys.privateKey);
}

export async function issueLeaf(authority: PemPair, names: readonly string[], now: number): Promise<PemPair> {
  const issuer = new x509.X509Certificate(authority.cert);
  const secret = new Uint8Array(createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' }));
  const keys = await newKeys();
  // A tablet's clock may be behind.
  const start = now - 2 * DAY_MS;
  const certificate = await x509.X509CertificateGenerator.create({
    subject: 'CN=Faderwire relay',
    issuer: issuer.subjectName,
    serialNumber: serial(),
    notBefore: new Date(start),
    notAfter: new Date(start + LEAF_DAYS * DAY_MS),
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: await crypto.subtle.importKey('pkcs8', secret, ALGORITHM, false, ['sign']),
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      forServers(),
      new x509.SubjectAlternativeNameExtension(
        names.map((value): x509.JsonGeneralName => ({ type: isIP(value) ? 'ip' : 'dns', value })),
      ),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return pemPair(certificate, keys.privateKey);
}
