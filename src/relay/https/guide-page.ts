import type { X509Certificate } from 'node:crypto';
import { TRUST } from '../../wire/trust.ts';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const GUIDE_STYLE = `
:root { color-scheme: dark; }
body { max-width: 40rem; margin: 0 auto; padding: 16px 20px 48px; background: #0b0c0e; color: #eef0f3; font: 1rem/1.5 system-ui, sans-serif; }
section { margin: 12px 0; padding: 4px 20px; border-radius: 12px; background: #1c1e22; }
h2 { font-size: 1.125rem; }
h3 { margin-bottom: 0; font-size: 1rem; color: #62b6ff; }
ol { padding-left: 1.5rem; }
code { display: block; max-width: 48ch; color: #ffd23e; overflow-wrap: anywhere; }
a { display: inline-block; padding: 12px 20px; border-radius: 7px; background: #62b6ff; color: #0b0c0e; font-weight: 700; text-decoration: none; }
`;

/** The page that teaches a device to trust the relay. It has no script, and no part of the mixer. */
export function guidePage(authority: X509Certificate, secureUrl: string): string {
  const name = escaped(authority.subject.replace(/^CN=/, ''));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Trust this relay · Faderwire</title>
<link rel="stylesheet" href="${TRUST.style}">
<main>
<h1>Trust this relay</h1>
<p>This Faderwire relay uses https, with a certificate that each device installs once. The certificate is limited to private addresses and local names.</p>
<section>
<h2>1. Download</h2>
<p><a href="${TRUST.certificate}">Download the certificate</a></p>
<p>Anyone on this network could have altered this page. Before you trust the certificate, compare the SHA-256 fingerprint in its details on this device with the one in the relay’s terminal. It should be:</p>
<p><code>${authority.fingerprint256.replaceAll(':', ' ')}</code></p>
</section>
<section>
<h2>2. Install</h2>
<h3>iPad and iPhone</h3>
<ol>
<li>Download it in Safari, and tap <b>Allow</b>.</li>
<li>In Settings, open <b>General › VPN &amp; Device Management › ${name}</b>, and tap <b>Install</b>.</li>
<li>In <b>General › About › Certificate Trust Settings</b>, turn on full trust for <b>${name}</b>. Without this switch Safari still warns.</li>
</ol>
<h3>Android</h3>
<ol>
<li>Download it. Android will not install it from the browser.</li>
<li>In Settings, search for <b>CA certificate</b>. It is usually under <b>Security › Encryption &amp; credentials › Install a certificate</b>.</li>
<li>Tap <b>Install anyway</b>, and choose <b>faderwire-ca.crt</b>.</li>
</ol>
<h3>A computer</h3>
<p>Import it as a trusted authority in the certificate settings of the browser or the system.</p>
</section>
<section>
<h2>3. Mix</h2>
<p><a href="${escaped(secureUrl)}">Open Faderwire</a></p>
</section>
</main>
</html>`;
}
