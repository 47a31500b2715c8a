import type { Family, Strip } from '../../desk/family.ts';
import { maskOf } from '../../desk/groups.ts';
import { mixTargets } from '../../desk/mixes.ts';

export interface PageProps {
  strip: Strip;
}

export type PageId = 'input' | 'gate' | 'eq' | 'dyn' | 'sends' | 'groups';

export interface StripPage {
  readonly id: PageId;
  readonly label: string;
  appliesTo(strip: Strip, family: Family): boolean;
}

const PAGES: readonly StripPage[] = [
  { id: 'input', label: 'Input', appliesTo: () => true },
  { id: 'gate', label: 'Gate', appliesTo: ({ root }, { nodes }) => nodes.has(`${root}/gate`) },
  { id: 'eq', label: 'EQ', appliesTo: ({ bands }) => bands.length > 0 },
  { id: 'dyn', label: 'Comp', appliesTo: ({ root }, { nodes }) => nodes.has(`${root}/dyn`) },
  {
    id: 'sends',
    label: 'Sends',
    appliesTo: (strip, family) => strip.sends.length > 0 || mixTargets(family).includes(strip),
  },
  {
    id: 'groups',
    label: 'Groups',
    appliesTo: (strip, family) => strip.kind === 'dca' || maskOf(family, strip, 'dca') !== undefined,
  },
];

export const pagesOf = (strip: Strip, family: Family): StripPage[] =>
  PAGES.filter(({ appliesTo }) => appliesTo(strip, family));
