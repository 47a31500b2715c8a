import type { ReactElement, ReactNode } from 'react';
import { useFamily } from '../../../store/context.ts';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterChoice, ParameterControl, ParameterKnob } from '../../parameters/ParameterControls.tsx';
import { BlockBar } from '../clipboard/BlockBar.tsx';
import type { PageProps } from '../pages.ts';
import styles from './DynamicsPages.module.css';
import { TransferGraph, type DynamicsBlock } from './TransferGraph.tsx';

interface LayoutProps extends PageProps {
  block: DynamicsBlock;
  switchCaption: string;
  /** The knobs that shape the curve. */
  children: ReactNode;
}

/** What the gate and the compressor share. A control that the strip lacks draws nothing. */
function Layout({ strip, block, switchCaption, children }: LayoutProps): ReactElement {
  const node = `${strip.root}/${block}`;
  const { parameters } = useFamily();
  const has = (leaf: string): boolean => parameters.has(`${node}/${leaf}`);
  return (
    <div className={styles.page}>
      <BlockBar strip={strip} block={block}>
        <ParameterControl address={`${node}/on`} caption={switchCaption} />
      </BlockBar>
      <div className={styles.body}>
        <div className={styles.plot}>
          <TransferGraph strip={strip} block={block} />
        </div>
        <div className={styles.panels}>
          <Panel
            className={styles.curve}
            title="Curve"
            action={<ParameterChoice asList address={`${node}/mode`} caption="" />}
          >
            {children}
          </Panel>
          <Panel title="Timing" action={<ParameterControl address={`${node}/auto`} />}>
            <ParameterControl address={`${node}/attack`} />
            <ParameterControl address={`${node}/hold`} />
            <ParameterControl address={`${node}/release`} />
            {has('det') && (
              <div className={styles.choices}>
                <ParameterChoice asList address={`${node}/det`} />
                <ParameterChoice asList address={`${node}/env`} />
              </div>
            )}
          </Panel>
          <Panel title="Key" action={<ParameterControl address={`${node}/filter/on`} caption="Key filter" />}>
            {has('pos') && <ParameterChoice asList address={`${node}/pos`} />}
            <ParameterControl address={`${node}/keysrc`} caption="Source" />
            <ParameterControl address={`${node}/filter/type`} caption="Filter type" />
            <ParameterControl address={`${node}/filter/f`} />
          </Panel>
        </div>
      </div>
    </div>
  );
}

export function GatePage({ strip }: PageProps): ReactElement {
  return (
    <Layout strip={strip} block="gate" switchCaption="Gate on">
      <ParameterKnob address={`${strip.root}/gate/thr`} />
      <ParameterKnob address={`${strip.root}/gate/range`} />
    </Layout>
  );
}

export function CompressorPage({ strip }: PageProps): ReactElement {
  const node = `${strip.root}/dyn`;
  return (
    <Layout strip={strip} block="dyn" switchCaption="Compressor on">
      <ParameterKnob address={`${node}/thr`} />
      <ParameterKnob address={`${node}/ratio`} />
      <ParameterKnob address={`${node}/knee`} />
      <ParameterKnob address={`${node}/mgain`} caption="Make-up" />
      <ParameterKnob address={`${node}/mix`} />
    </Layout>
  );
}
