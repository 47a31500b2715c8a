let lastPath = '/';

/** Where "back to the mixer" leads: the bank that was last in view. */
export const lastMixerPath = (): string => lastPath;

export function rememberMixerPath(path: string): void {
  lastPath = path;
}

export const bankPath = (bankId: string): string => `/bank/${bankId}`;

export const bankIdOf = (path: string): string | undefined => /^\/bank\/([^/]+)/.exec(path)?.[1];
