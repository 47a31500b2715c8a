import { faderOf, isMixerInView, stripAround } from '../keys/surface.ts';
import { select } from './selection.ts';

const LONG_PRESS_MS = 500;
const SLIDE_PIXELS = 12;

const levelAt = ({ target }: Event): string | undefined =>
  target instanceof Element && isMixerInView()
    ? faderOf(stripAround(target.closest('a[data-plate]')))?.dataset.address
    : undefined;

/** Ctrl or Cmd with a click on a strip's name, or a long press, selects it. Returns the way to stop. */
export function watchNamePresses(): () => void {
  const stop = new AbortController();
  const on = <Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
  ): void => document.addEventListener(type, listener, { capture: true, signal: stop.signal });
  let press: PointerEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasLong = false;
  const cancel = (): void => clearTimeout(timer);

  on('pointerdown', (event) => {
    cancel();
    wasLong = false;
    const address = event.pointerType === 'mouse' ? undefined : levelAt(event);
    press = address ? event : undefined;
    if (!address) return;
    timer = setTimeout(() => {
      wasLong = true;
      select(address);
    }, LONG_PRESS_MS);
  });
  on('pointermove', ({ pointerId, clientX, clientY }) => {
    if (press?.pointerId !== pointerId) return;
    if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLIDE_PIXELS) cancel();
  });
  on('pointerup', cancel);
  on('pointercancel', cancel);
  on('contextmenu', (event) => press && event.preventDefault());
  on('click', (event) => {
    const address = levelAt(event);
    const endsLongPress = wasLong && event.detail > 0;
    if (!address || !(endsLongPress || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!endsLongPress) select(address);
  });
  return () => {
    cancel();
    stop.abort();
  };
}
