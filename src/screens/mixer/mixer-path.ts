import type { Strip } from '../../desk/family.ts';

let lastPath = '/';

/** Where "back to the mixer" leads: the bank that was last in view. */
export const lastMixerPath = (): string => lastPath;

export function rememberMixerPath(path: string): void {
  lastPath = path;
}

/** With a mix's master, the bank's sends to it. A bank that does not feed the mix gives way to one that does. */
export const bankPath = (bankId: string | undefined, master?: Strip): string =>
  `${bankId ? `/bank/${bankId}` : ''}${master ? `/sends${master.root}` : ''}` || '/';

export const spillPath = (dca: Strip): string => `/spill${dca.root}`;

export const mixRootOf = (path: string): string | undefined => /\/sends(\/.+)$/.exec(path)?.[1];

export const spillRootOf = (path: string): string | undefined => /^\/spill(\/.+)$/.exec(path)?.[1];

export const bankIdOf = (path: string): string | undefined => /^\/bank\/([^/]+)/.exec(path)?.[1];
