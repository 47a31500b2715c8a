import { accept, refuse, type Parsed } from '../desk/parsed.ts';

const PATIENCE_MS = 8000;

/** Calls one of the relay's JSON routes: a GET, or with `body` a POST. A failure's reason is a sentence to show. */
export async function callRelay<Answer>(
  path: string,
  body?: object,
  patienceMs = PATIENCE_MS,
): Promise<Parsed<Answer>> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), patienceMs);
  try {
    const response = await fetch(path, {
      cache: 'no-store',
      signal: giveUp.signal,
      ...(body && {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
      }),
    });
    const answer: unknown = await response.json();
    if (response.ok) return accept(answer as Answer);
    return refuse((answer as { error?: string }).error ?? `The relay answered ${response.status}.`);
  } catch {
    return refuse('No reply from the relay. Check the Wi-Fi, and that Faderwire is running.');
  } finally {
    clearTimeout(timer);
  }
}
