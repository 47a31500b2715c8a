import { createAdmission } from './admission.ts';
import { createMixer, type Mixer } from './mixer.ts';

// A hidden page draws no frames, and its store must still follow the desk.
const HIDDEN_FRAME_MS = 100;

/** The mixer of this page, linked to the relay that served it. */
export function createPageMixer(): Mixer {
  const mixer: Mixer = createMixer({
    openSocket: () => new WebSocket(`${location.origin.replace(/^http/, 'ws')}/`),
    probe: () => admission.probe(),
    nextFrame: (draw) => (document.hidden ? setTimeout(draw, HIDDEN_FRAME_MS) : requestAnimationFrame(draw)),
  });
  const admission = createAdmission(mixer.store);
  // Asked beside the first socket, so that a new device is shown the way in and not an alarm.
  void admission.probe();
  document.addEventListener('visibilitychange', mixer.wake);
  document.addEventListener('visibilitychange', () => mixer.meters.setVisible(!document.hidden));
  mixer.meters.setVisible(!document.hidden);
  window.addEventListener('online', mixer.wake);
  window.addEventListener('pageshow', mixer.wake);
  return mixer;
}
