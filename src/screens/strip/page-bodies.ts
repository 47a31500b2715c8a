import type { ComponentType } from 'react';
import { CompressorPage, GatePage } from './dynamics/DynamicsPages.tsx';
import { EqPage } from './eq/EqPage.tsx';
import { GroupsPage } from './groups/GroupsPage.tsx';
import { InputPage } from './input/InputPage.tsx';
import type { PageId, PageProps } from './pages.ts';
import { SendsPage } from './sends/SendsPage.tsx';

export const BODIES: Readonly<Record<PageId, ComponentType<PageProps>>> = {
  input: InputPage,
  gate: GatePage,
  eq: EqPage,
  dyn: CompressorPage,
  sends: SendsPage,
  groups: GroupsPage,
};
