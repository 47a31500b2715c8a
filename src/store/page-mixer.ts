import { SILENCE_MS } from '../wire/relay-messages.ts';
import { createMixer, type Mixer } from './mixer.ts';

// A hidden page draws no frames, and its store must still follow the desk.
const HIDDEN_FRAME_MS = 100;

async function probe(): Promise<boolean> {
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), SILENCE_MS);
  return (await fetch('/relay/ping', { cache: 'no-store', signal: giveUp.signal })).ok;
}

/** The mixer of this page, linked to the relay that served it. */
export function createPageMixer(): Mixer {
  const mixer = createMixer({
    openSocket: () => new WebSocket(`${location.origin.replace(/^http/, 'ws')}/`),
    probe,
    nextFrame: (draw) => (document.hidden ? setTimeout(draw, HIDDEN_FRAME_MS) : requestAnimationFrame(draw)),
  });
  document.addEventListener('visibilitychange', mixer.wake);
  document.addEventListener('visibilitychange', () => mixer.meters.setVisible(!document.hidden));
  mixer.meters.setVisible(!document.hidden);
  window.addEventListener('online', mixer.wake);
  window.addEventListener('pageshow', mixer.wake);
  return mixer;
}
