import type { ReactElement } from 'react';
import { Dialog, Toggle } from '../../controls/index.ts';
import { preferences, usePreference } from '../../store/preferences.ts';
import { KEYS } from './key-table.ts';
import styles from './KeySheet.module.css';

const ROWS = Object.values(KEYS);
const GROUPS = [...new Set(ROWS.map(({ group }) => group))];
const MODIFIER = /Mac|iPad|iPhone/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';

const capsOf = (keys: readonly string[]): string[] =>
  keys.length > 2 ? [`${keys[0]} to ${keys.at(-1)}`] : keys.map((key) => key.replace('Mod', MODIFIER));

export function KeySheet({ onClose }: { onClose: () => void }): ReactElement {
  const singleKeys = usePreference('singleKeys');
  return (
    <Dialog title="Keys" className={styles.sheet} onClose={onClose}>
      <div className={styles.groups}>
        {GROUPS.map((name) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {ROWS.filter(({ group }) => group === name).map(({ keys, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {capsOf(keys).map((cap) => (
                      <kbd key={cap}>{cap}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <div className={styles.foot}>
        <Toggle pressed={singleKeys} onChange={(next) => preferences.setState({ singleKeys: next })}>
          Single-key shortcuts
        </Toggle>
        <p>When off, only the arrows, Escape and the keys with {MODIFIER} work.</p>
      </div>
    </Dialog>
  );
}
