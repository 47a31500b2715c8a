/** Where a relay with its own certificate authority hands it out, over http and https alike. */
export const TRUST = {
  guide: '/relay/trust',
  style: '/relay/trust.css',
  certificate: '/relay/faderwire-ca.crt',
} as const;
