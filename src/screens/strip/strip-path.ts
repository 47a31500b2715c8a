import type { Family, Strip } from '../../desk/family.ts';

/** Without a page, the strip opens on the page that was last in view. */
export const stripPath = (strip: Strip, page?: string): string =>
  `/strip${strip.root}${page ? `/${page}` : ''}`;

/** Reads `/ch/01/eq`. */
export function stripAt(family: Family, rest: string): { strip?: Strip; pageId?: string } {
  const whole = family.strips.get(rest);
  if (whole) return { strip: whole };
  const cut = rest.lastIndexOf('/');
  return { strip: family.strips.get(rest.slice(0, cut)), pageId: rest.slice(cut + 1) };
}
