import type { ComponentType } from 'react';
import type { Family, Strip } from '../../desk/family.ts';
import { maskOf } from '../../desk/groups.ts';
import { mixTargets } from '../../desk/mixes.ts';
import { CompressorPage, GatePage } from './dynamics/DynamicsPages.tsx';
import { EqPage } from './eq/EqPage.tsx';
import { InputPage } from './input/InputPage.tsx';
import { GroupsPage } from './groups/GroupsPage.tsx';
import { SendsPage } from './sends/SendsPage.tsx';

export interface PageProps {
  strip: Strip;
}

export interface StripPage {
  readonly id: string;
  readonly label: string;
  readonly Page: ComponentType<PageProps>;
  appliesTo(strip: Strip, family: Family): boolean;
}

const PAGES: readonly StripPage[] = [
  { id: 'input', label: 'Input', Page: InputPage, appliesTo: () => true },
  {
    id: 'gate',
    label: 'Gate',
    Page: GatePage,
    appliesTo: ({ root }, { nodes }) => nodes.has(`${root}/gate`),
  },
  { id: 'eq', label: 'EQ', Page: EqPage, appliesTo: ({ bands }) => bands.length > 0 },
  {
    id: 'dyn',
    label: 'Comp',
    Page: CompressorPage,
    appliesTo: ({ root }, { nodes }) => nodes.has(`${root}/dyn`),
  },
  {
    id: 'sends',
    label: 'Sends',
    Page: SendsPage,
    appliesTo: (strip, family) => strip.sends.length > 0 || mixTargets(family).includes(strip),
  },
  {
    id: 'groups',
    label: 'Groups',
    Page: GroupsPage,
    appliesTo: (strip, family) => strip.kind === 'dca' || maskOf(family, strip, 'dca') !== undefined,
  },
];

export const pagesOf = (strip: Strip, family: Family): StripPage[] =>
  PAGES.filter(({ appliesTo }) => appliesTo(strip, family));
