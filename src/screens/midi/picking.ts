import { isDialogOpen, isTyping } from '../keys/surface.ts';
import type { Learning } from './learning.ts';

const POINTING = ['pointerdown', 'mousedown', 'click', 'dblclick', 'contextmenu'];
const OPERABLE = 'a, button, input, select, summary, label, dialog';

/** A fader's input is hidden, so a touch lands on its track, cap or readout. */
function controlAt(target: EventTarget | null): HTMLElement | undefined {
  if (!(target instanceof Element)) return undefined;
  const within = target.closest('[data-state]')?.querySelectorAll<HTMLElement>('input[data-address]');
  return target.closest<HTMLElement>('[data-address]') ?? (within?.length === 1 ? within[0] : undefined);
}

/** Whether a key only moves the focus, presses a plain button, or is the browser's. */
function isHarmless({ key, target, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (key === 'Tab' || /^F\d/.test(key)) return true;
  if (ctrlKey || metaKey) return !/^(Arrow|Page|Home|End)/.test(key);
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
  if (controlAt(target))
    return isSideways && (target as Element).matches('button, [aria-orientation="vertical"]');
  return isTyping(target) || isDialogOpen() || key === 'Enter' || key === ' ';
}

/** Until `signal` aborts, a control on screen is picked and not worked. Links and scrolling stay as they are. */
export function catchPicks(learning: Learning, signal: AbortSignal): void {
  const on = <Kind extends Event>(type: string, handle: (event: Kind) => void): void =>
    window.addEventListener(type, handle as EventListener, { capture: true, passive: false, signal });
  function swallow(event: Event): void {
    event.stopImmediatePropagation();
    if (event.cancelable) event.preventDefault();
  }
  function pick({ target }: Event): void {
    const address = controlAt(target)?.dataset.address;
    if (address) learning.pick(address);
  }

  for (const type of POINTING)
    on(type, (event) => {
      if (controlAt(event.target)) {
        swallow(event);
        if (type === 'pointerdown' || type === 'click') pick(event);
      } else if (event.target instanceof Element && !event.target.closest(OPERABLE)) {
        // The grips of a graph have no address of their own, and must not move either.
        event.stopImmediatePropagation();
      }
    });
  for (const type of ['input', 'change', 'beforeinput'])
    on(type, (event) => controlAt(event.target) && swallow(event));
  on('wheel', (event) => event.stopImmediatePropagation());
  on('focusin', pick);
  on<KeyboardEvent>('keydown', (event) => {
    if (event.key === 'Escape') return isDialogOpen() ? undefined : (swallow(event), learning.stop());
    if (isHarmless(event)) return;
    swallow(event);
    if (event.key === 'Enter' || event.key === ' ') pick(event);
  });
}
