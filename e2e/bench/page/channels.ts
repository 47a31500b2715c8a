export const ROOTS = Array.from({ length: 32 }, (_, index) => `/ch/${String(index + 1).padStart(2, '0')}`);

export const faderOf = (root: string): string => `${root}/mix/fader`;
