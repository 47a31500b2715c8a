import type { ReactElement } from 'react';
import { useFamily } from '../../store/context.ts';
import { Panel } from '../parameters/Panel.tsx';
import { ParameterControl } from '../parameters/ParameterControls.tsx';
import styles from './Monitor.module.css';
import { TalkPanel } from './TalkPanel.tsx';

const below = (node: string, leaves: string): string[] =>
  leaves.split(' ').map((leaf) => `/config/${node}/${leaf}`);

const PANELS = [
  ['Monitor', below('solo', 'level dimatt sourcetrim delaytime source dim mono mute delay masterctrl')],
  ['Solo', below('solo', 'chmode busmode dcamode exclusive dimpfl followsel followsolo')],
  ['Talkback microphone', below('talk', 'source enable')],
] as const;

export function MonitorScreen(): ReactElement {
  const { talkback, parameters } = useFamily();
  return (
    <div className={styles.screen}>
      {talkback?.map((address) => (
        <TalkPanel key={address} address={address} />
      ))}
      {PANELS.filter(([, addresses]) => addresses.some((each) => parameters.has(each))).map(
        ([title, addresses]) => (
          <Panel key={title} title={title}>
            {[false, true].map((isSwitch) => (
              <div key={String(isSwitch)} className={styles.controls}>
                {addresses
                  .filter((each) => (parameters.get(each)?.spec.kind === 'toggle') === isSwitch)
                  .map((address) => (
                    <ParameterControl key={address} address={address} />
                  ))}
              </div>
            ))}
          </Panel>
        ),
      )}
    </div>
  );
}
