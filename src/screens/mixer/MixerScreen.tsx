import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { useFamily } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import { BankTabs } from './BankTabs.tsx';
import { bankIdOf, rememberMixerPath } from './mixer-path.ts';
import styles from './MixerScreen.module.css';
import { MixerStrip } from './MixerStrip.tsx';
import { StripRow } from './StripRow.tsx';

export function MixerScreen({ rest }: ViewProps): ReactElement {
  const { banks, main } = useFamily();
  const bank = banks.find(({ id }) => id === bankIdOf(rest)) ?? banks[0];
  useEffect(() => rememberMixerPath(rest), [rest]);
  return (
    <div className={styles.mixer}>
      <BankTabs banks={banks} current={bank} />
      <div className={styles.surface}>
        {bank && <StripRow key={bank.id} bank={bank} />}
        <section className={styles.pinned} aria-label="Master">
          <MixerStrip strip={main} />
        </section>
      </div>
    </div>
  );
}
