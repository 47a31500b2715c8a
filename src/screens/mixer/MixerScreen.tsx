import { useEffect } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import type { Strip } from '../../desk/family.ts';
import { isShared } from '../../desk/links.ts';
import { mixAt, type Mix } from '../../desk/mixes.ts';
import { useDerived, useFamily, useValue } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import { ViewTitle } from '../app/ViewTitle.tsx';
import { useBanks } from '../layers/layer-banks.ts';
import { useDcaMembers } from '../parameters/useGroups.ts';
import { useMixes } from '../parameters/useMixes.ts';
import { cssColorOf } from '../parameters/useStripLook.ts';
import { SelectionBar } from '../selection/SelectionBar.tsx';
import { BankTabs } from './BankTabs.tsx';
import { Banner } from './Banner.tsx';
import { bankIdOf, bankPath, mixRootOf, rememberMixerPath, spillRootOf } from './mixer-path.ts';
import styles from './MixerScreen.module.css';
import { MixerStrip } from './MixerStrip.tsx';
import { MixPicker } from './MixPicker.tsx';
import { StripRow } from './StripRow.tsx';

function Spill({ dca }: { dca: Strip }): ReactElement {
  const members = useDcaMembers(dca);
  if (members.length > 0) return <StripRow label={`Members of ${dca.label}`} strips={members} />;
  return <p className={styles.empty}>{dca.label} has no members. Add a strip on its Groups page.</p>;
}

/** One fader serves a stereo mix, unless the desk is set not to tie a pair's faders. */
function Masters({ master, mix }: { master: Strip; mix?: Mix }): ReactElement {
  const family = useFamily();
  const isTied = useDerived((read) => isShared(family, 'mix/fader', read));
  return (
    <section className={styles.pinned} aria-label="Master">
      <MixerStrip key={master.root} strip={master} isMaster />
      {mix?.right && !isTied && <MixerStrip key={mix.right.root} strip={mix.right} isMaster />}
    </section>
  );
}

export function MixerScreen({ rest }: ViewProps): ReactElement {
  const family = useFamily();
  const mixes = useMixes();
  const mix = mixAt(mixes, mixRootOf(rest));
  const spilled = family.strips.get(spillRootOf(rest) ?? '');
  const dca = spilled?.kind === 'dca' ? spilled : undefined;
  const banks = useBanks(mix);
  const bank =
    banks.find(({ id, strips }) => (dca ? strips.includes(dca) : id === bankIdOf(rest))) ?? banks[0];
  const color = useValue(mix?.master.color);
  const owner = mix?.master ?? dca;
  useEffect(() => rememberMixerPath(rest), [rest]);
  return (
    <div
      className={styles.mixer}
      data-spill={dca?.root}
      data-sends={mix?.master.root}
      style={mix && ({ '--mix': cssColorOf(Number(color ?? 0)) } as CSSProperties)}
    >
      <ViewTitle
        text={dca ? `Spill of ${dca.label}` : `${mix ? `Sends to ${mix.label}` : 'Mixer'}, ${bank?.label}`}
      />
      {!owner && <h2 className="visually-hidden">Main mix, bank {bank?.label}</h2>}
      {owner && <Banner owner={owner} mix={mix} back={bankPath(bank?.id)} />}
      <BankTabs banks={banks} current={bank} mix={mix} />
      <div className={styles.surface}>
        {dca ? (
          <Spill key={dca.root} dca={dca} />
        ) : bank?.columns?.length === 0 ? (
          <p className={styles.empty}>
            {bank.label} has nothing to show on this desk. <a href={`#/layers/${bank.id}`}>Add strips</a>
          </p>
        ) : (
          bank && (
            <StripRow
              key={bank.id}
              label={`Bank ${bank.label}`}
              strips={bank.strips}
              columns={bank.columns}
              mix={mix}
            />
          )
        )}
        <Masters master={owner ?? family.main} mix={mix} />
      </div>
      <SelectionBar mixRoot={mix?.master.root} />
      <MixPicker mixes={mixes} current={mix} bankId={bank?.id} />
    </div>
  );
}
