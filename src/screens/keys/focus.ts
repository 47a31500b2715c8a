import {
  all,
  faderOf,
  isDialogOpen,
  stripAround,
  stripInView,
  stripOfPage,
  stripsInView,
} from './surface.ts';

/** Where the focus last was. It outlives the element. */
let last: { element?: HTMLElement; address?: string; root?: string } = {};
/** A locked fader cannot hold the focus, so its strip's name does until it can. */
let standIn: HTMLElement | undefined;
let byKeyboard = false;
/** A key that was already down when the focus was mended must not run on into another control. */
let isMended = false;

export const lastRoot = (): string | undefined => last.root;

function focusOn(element: HTMLElement | null | undefined): boolean {
  element?.focus();
  // A control that has just been disabled still counts as the active element for a frame.
  return !!element && document.activeElement === element && !element.matches(':disabled');
}

export function focusStrip(strip: HTMLElement | undefined): boolean {
  if (!strip) return false;
  const name = strip.querySelector<HTMLElement>('a[href]');
  if (!focusOn(faderOf(strip)) && focusOn(name)) standIn = name ?? undefined;
  // At once: a held key outruns smooth scrolling.
  strip.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return true;
}

const belowRoot = (address = ''): string => address.split('/').slice(3).join('/');

/** On a strip page: the control that does the same job as the last one, or else the first. */
export function focusPage(): boolean {
  // Never a list, where the next letter would choose an option.
  const controls = all('[data-strip-page] :is(input[type="range"], button):enabled:not([tabindex="-1"])');
  const job = belowRoot(last.address);
  return focusOn(
    controls.find(({ dataset }) => job !== '' && belowRoot(dataset.address) === job) ??
      controls.find((control) => control instanceof HTMLInputElement) ??
      controls[0] ??
      all('[aria-label="Strip pages"] [aria-current]')[0],
  );
}

/** Puts the focus somewhere sensible in a view that has just appeared. */
export function land(root = last.root): void {
  if (focusPage() || focusStrip(stripInView(root) ?? stripsInView()[0])) return;
  focusOn(all('main :is(a[href], button:enabled)')[0]);
}

function mend(): void {
  const active = document.activeElement;
  if (active === standIn) {
    const fader = faderOf(stripAround(active));
    if (!fader || fader.disabled) return;
    isMended = true;
    fader.focus();
    return;
  }
  const isLost = !active || active === document.body || active.matches(':disabled');
  if (!isLost || !byKeyboard || !last.element || isDialogOpen()) return;
  const { element, address } = last;
  isMended = true;
  if (element.isConnected && !element.closest('dialog')) {
    if (!focusOn(element) && element === faderOf(stripAround(element))) focusStrip(stripAround(element));
  } else if (
    !focusOn(all('main [data-address]').find((each) => address && each.dataset.address === address))
  ) {
    land();
  }
}

function notePress(event: KeyboardEvent): void {
  byKeyboard = true;
  isMended &&= event.repeat;
  if (!isMended) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Gives the focus back whenever its element is removed or locked. Returns the way to stop. */
export function keepFocus(): () => void {
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  document.addEventListener('keydown', notePress, options);
  document.addEventListener('pointerdown', () => (byKeyboard = false), options);
  document.addEventListener(
    'focusin',
    ({ target }) => {
      if (!(target instanceof HTMLElement) || target.closest('dialog')) return;
      if (target !== standIn) standIn = undefined;
      const root = stripAround(target)?.dataset.strip ?? stripOfPage() ?? last.root;
      last = { element: target, address: target.dataset.address, root };
    },
    options,
  );
  const observer = new MutationObserver(mend);
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  return () => {
    stop.abort();
    observer.disconnect();
  };
}
