import { preferences } from '../../store/preferences.ts';

/** Colours the page and the system's bars by the theme. */
export function followTheme(): void {
  function paint(): void {
    const page = document.documentElement;
    page.dataset.theme = preferences.getState().theme;
    const header = getComputedStyle(page).getPropertyValue('--surface-1');
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', header);
  }
  paint();
  preferences.subscribe(paint);
}

/** Stops the browser's own gestures where styles cannot. */
export function steadySurface(): void {
  // Safari zooms on a pinch that spans two elements, such as two faders.
  document.addEventListener('gesturestart', (event) => event.preventDefault());
  // Android opens a menu under a finger that rests on a link.
  document.addEventListener('contextmenu', (event) => {
    const isText = (event.target as Element).closest('input:not([type=range]), textarea, dialog');
    if ((event as PointerEvent).pointerType === 'touch' && !isText) event.preventDefault();
  });
}
