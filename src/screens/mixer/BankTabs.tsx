import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { Icon, MeterLayer } from '../../controls/index.ts';
import type { Mix } from '../../desk/mixes.ts';
import type { ShownBank } from '../layers/layer-banks.ts';
import { BankBridge } from '../meters/BankBridge.tsx';
import { bankPath } from './mixer-path.ts';
import styles from './MixerScreen.module.css';

export function BankTabs({
  banks,
  current,
  mix,
}: {
  banks: readonly ShownBank[];
  current?: ShownBank;
  mix?: Mix;
}): ReactElement {
  const tabsRef = useRef<HTMLElement>(null);
  useEffect(() => {
    tabsRef.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current?.id]);
  return (
    <nav ref={tabsRef} className={styles.banks} aria-label="Banks">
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
        <a
          className={styles.edit}
          href={current?.columns ? `#/layers/${current.id}` : '#/layers'}
          aria-label="Edit layers"
          title="Edit layers"
        >
          <Icon name="layers" />
        </a>
      </MeterLayer>
    </nav>
  );
}
