import type { ReactElement } from 'react';
import { MeterLayer } from '../../controls/index.ts';
import type { Bank } from '../../desk/family.ts';
import type { Mix } from '../../desk/mixes.ts';
import { BankBridge } from '../meters/BankBridge.tsx';
import { bankPath } from './mixer-path.ts';
import styles from './MixerScreen.module.css';

export function BankTabs({
  banks,
  current,
  mix,
}: {
  banks: readonly Bank[];
  current?: Bank;
  mix?: Mix;
}): ReactElement {
  return (
    <nav className={styles.banks} aria-label="Banks">
      <MeterLayer>
        {banks.map((bank) => (
          <a
            key={bank.id}
            href={`#${bankPath(bank.id, mix?.master)}`}
            aria-current={bank === current ? 'page' : undefined}
          >
            {bank.label}
            <BankBridge strips={bank.strips} />
          </a>
        ))}
      </MeterLayer>
    </nav>
  );
}
