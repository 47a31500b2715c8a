import type { ReactElement } from 'react';
import { InsertLink, LoopPanel } from '../../effects/EffectLinks.tsx';
import { useFamily } from '../../../store/context.ts';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterControl } from '../../parameters/ParameterControls.tsx';
import type { PageProps } from '../pages.ts';
import { IdentityPanel } from './IdentityPanel.tsx';
import styles from './InputPage.module.css';
import { LinkPanel } from './LinkPanel.tsx';
import { PreampPanel } from './PreampPanel.tsx';

const BLOCKS = [
  { title: 'Delay', path: 'delay' },
  { title: 'Insert', path: 'insert' },
  { title: 'Automix', path: 'automix' },
];

function BlockPanel({
  title,
  path,
  strip,
}: PageProps & { title: string; path: string }): ReactElement | null {
  const leaves = useFamily().nodes.get(path)?.leaves;
  if (!leaves) return null;
  const on = `${path}/on`;
  return (
    <Panel title={title} action={<ParameterControl address={on} />}>
      {leaves.map(({ address }) => address !== on && <ParameterControl key={address} address={address} />)}
      {title === 'Insert' && <InsertLink strip={strip} />}
    </Panel>
  );
}

export function InputPage({ strip }: PageProps): ReactElement {
  const { nodes } = useFamily();
  return (
    <div className={styles.page}>
      {nodes.has(`${strip.root}/preamp`) && <PreampPanel strip={strip} />}
      <IdentityPanel strip={strip} />
      {BLOCKS.map(({ title, path }) => (
        <BlockPanel key={path} strip={strip} title={title} path={`${strip.root}/${path}`} />
      ))}
      <LoopPanel strip={strip} />
      {strip.link && <LinkPanel link={strip.link} />}
    </div>
  );
}
