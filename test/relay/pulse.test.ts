import { expect, onTestFinished, test, vi } from 'vitest';
import { OLDEST_WRITE_MS } from '../../src/relay/clients/desk-requests.ts';
import { createPulse } from '../../src/relay/clients/pulse.ts';
import { BEAT_MS, SILENCE_MS } from '../../src/wire/relay-messages.ts';

test('whenever a stall begins, the beats that a page returned before it gave up make no write fresh', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  for (let phase = 0; phase < BEAT_MS; phase += 10) {
    const pulse = createPulse();
    vi.advanceTimersByTime(phase);
    const returned = [];
    for (let [beat, lag] = pulse.next(); lag <= SILENCE_MS; [beat, lag] = pulse.next()) {
      returned.push(beat);
      vi.advanceTimersByTime(BEAT_MS);
    }
    returned.forEach(pulse.returned);
    expect(pulse.lag(), `phase ${phase}`).toBeGreaterThan(OLDEST_WRITE_MS);
  }
});
