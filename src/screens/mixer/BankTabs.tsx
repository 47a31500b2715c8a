import type { ReactElement } from 'react';
import type { Bank } from '../../desk/family.ts';
import { bankPath } from './mixer-path.ts';
import styles from './MixerScreen.module.css';

export function BankTabs({ banks, current }: { banks: readonly Bank[]; current?: Bank }): ReactElement {
  return (
    <nav className={styles.banks} aria-label="Banks">
      {banks.map((bank) => (
        <a key={bank.id} href={`#${bankPath(bank.id)}`} aria-current={bank === current ? 'page' : undefined}>
          {bank.label}
        </a>
      ))}
    </nav>
  );
}
