// The keys read the page rather than the routes, so they work on whatever shows strips.
import { flushSync } from 'react-dom';
import { navigate } from '../app/route.ts';

export const all = <Found extends HTMLElement = HTMLElement>(selector: string): Found[] => [
  ...document.querySelectorAll<Found>(selector),
];

export const stripsInView = (): HTMLElement[] => all('main [data-strip]');

export const stripAround = (element: Element | null): HTMLElement | undefined =>
  element?.closest<HTMLElement>('[data-strip]') ?? undefined;

export const stripInView = (root: string | undefined): HTMLElement | undefined =>
  stripsInView().find(({ dataset }) => dataset.strip === root);

export const masterInView = (): HTMLElement | undefined => all('[aria-label="Master"] [data-strip]')[0];

export const faderOf = (strip: HTMLElement | undefined): HTMLInputElement | undefined =>
  strip?.querySelector<HTMLInputElement>('[data-level] input[type="range"]') ?? undefined;

export const bankLinks = (): HTMLAnchorElement[] => all('nav[aria-label="Banks"] a[href^="#/bank/"]');

export const isMixerInView = (): boolean => bankLinks().length > 0;

export const currentBank = (): number => bankLinks().findIndex((link) => link.hasAttribute('aria-current'));

/** The root of the mix whose sends are on the faders. */
export const mixInView = (): string | undefined => all('[data-sends]')[0]?.dataset.sends;

export const isDialogOpen = (): boolean => all('dialog[open]').length > 0;

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches(
    'textarea, select, [contenteditable], input:not([type="range"], [type="checkbox"], [type="radio"])',
  );

/** Draws the view before it returns, or a quick next key would act on a strip of the old one. */
export function show(path: string): void {
  navigate(path);
  flushSync(() => window.dispatchEvent(new HashChangeEvent('hashchange')));
}

/** The root of the strip whose pages are open. */
export const stripOfPage = (): string | undefined => all('[data-strip-page]')[0]?.dataset.stripPage;
