import { useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { sharedName } from '../../desk/names.ts';
import { mixAt, type Mix } from '../../desk/mixes.ts';
import { useDerived, useMixerState } from '../../store/context.ts';
import { navigate } from '../app/route.ts';
import type { ViewProps } from '../app/views.tsx';
import { useMixes } from '../parameters/useMixes.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import { LineUpEditor } from './LineUpEditor.tsx';
import { MasterRow } from './MasterRow.tsx';
import { MixList } from './MixList.tsx';
import { MoreMe } from './MoreMe.tsx';
import styles from './Personal.module.css';
import { SourceRow } from './SourceRow.tsx';
import { useLineUp } from './useLineUp.ts';

function PersonalMix({ mix, isOnlyMix }: { mix: Mix; isOnlyMix: boolean }): ReactElement {
  const [isEditing, setEditing] = useState(false);
  const lineUp = useLineUp(mix);
  const name = useDerived((read) => sharedName(mix.master, mix.right, read));
  const shown = lineUp.rows.filter(({ isShown }) => isShown);
  return (
    <div className={styles.screen} style={useStripLook(mix.master).style}>
      <div className={styles.top}>
        <h2>
          {name || mix.label}{' '}
          <small>{[name && mix.label, mix.right && 'stereo'].filter(Boolean).join(', ')}</small>
        </h2>
        {!isOnlyMix && <Button onClick={() => navigate('/mix')}>All mixes</Button>}
        <Button tone={isEditing ? 'primary' : 'plain'} onClick={() => setEditing(!isEditing)}>
          {isEditing ? 'Done' : 'Channels'}
        </Button>
      </div>
      <div key={String(isEditing)} className={styles.scroller}>
        {isEditing ? (
          <LineUpEditor lineUp={lineUp} />
        ) : shown.length === 0 ? (
          <p className={styles.empty}>No channels are shown yet. Choose some under Channels.</p>
        ) : (
          <ul className={styles.rows} aria-label="Channels">
            {shown.map(({ source, isMe }) => (
              <SourceRow key={source.strip.root} {...{ source, mix, isMe }} />
            ))}
          </ul>
        )}
      </div>
      <div className={styles.pinned}>
        <MasterRow mix={mix} />
        <MoreMe rows={lineUp.rows} onChoose={() => setEditing(true)} />
      </div>
    </div>
  );
}

export function PersonalScreen({ rest }: ViewProps): ReactElement {
  const own = useMixerState(({ grant }) => (grant?.role === 'musician' ? grant.mix : undefined));
  const buses = useMixes().filter(({ master }) => master.kind === 'bus');
  const mix = mixAt(buses, own ?? rest);
  if (mix) return <PersonalMix key={mix.master.root} mix={mix} isOnlyMix={own !== undefined} />;
  if (own === undefined) return <MixList mixes={buses} />;
  return (
    <p className={styles.empty}>This desk does not have your mix. Ask the engineer for a new invitation.</p>
  );
}
