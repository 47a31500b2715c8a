import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { Button, Toggle } from '../../controls/index.ts';
import { gridsOf, type PatchPage } from '../../desk/patch-pages.ts';
import { useFamily, useMixer, useValue } from '../../store/context.ts';
import { PatchGridView } from './PatchGridView.tsx';
import styles from './Routing.module.css';
import { SettingsList } from './SettingsList.tsx';

interface PageProps {
  page: PatchPage;
  isEditing: boolean;
}

function LiveSet({ page: { liveWhen, label }, isEditing }: PageProps): ReactElement | null {
  const mixer = useMixer();
  const now = useValue(liveWhen?.[0]);
  if (!liveWhen || now === undefined) return null;
  if (now === liveWhen[1]) return <strong className={styles.live}>This set is live</strong>;
  const ask = (): void =>
    mixer.ask({
      title: `Make the “${label}” set live?`,
      text: 'Every channel changes its input at once.',
      confirmLabel: 'Make live',
      onConfirm: () => mixer.set(...liveWhen),
    });
  return (
    <>
      <strong>This set is not live</strong>
      <Button address={liveWhen[0]} disabled={!isEditing} onClick={ask}>
        Make live…
      </Button>
    </>
  );
}

const SETTINGS = -1;

export function PatchPageView({ page, isEditing }: PageProps): ReactElement {
  const family = useFamily();
  const mixer = useMixer();
  const grids = useMemo(() => gridsOf(family, page), [family, page]);
  const groups = (page.groups ?? [['Sources', 0] as const]).filter(([, first]) =>
    grids.some(({ sources }) => first < sources.length),
  );
  // It opens on the group that feeds the first destination.
  const [shown, setShown] = useState(() => {
    const source = Number(mixer.read(grids[0]?.rows[0]?.address ?? '') ?? 0);
    return groups.filter(([, first]) => first <= source).length - 1;
  });
  const tab = (label: string, index: number): ReactElement => (
    <Toggle key={label} pressed={index === shown} onChange={() => setShown(index)}>
      {label}
    </Toggle>
  );
  return (
    <>
      <div className={styles.tools}>
        {(page.groups ?? page.settings) && (
          <div className={styles.groups} role="group" aria-label="Show">
            {groups.map(([label], index) => tab(label, index))}
            {page.settings && tab(page.settings.label, SETTINGS)}
          </div>
        )}
        <LiveSet page={page} isEditing={isEditing} />
        <p>{page.hint}</p>
      </div>
      <div className={styles.scroll} key={shown}>
        {shown === SETTINGS ? (
          <SettingsList
            rows={grids.flatMap(({ rows }) => rows)}
            keys={page.settings?.keys ?? []}
            isEditing={isEditing}
          />
        ) : (
          grids.map((grid, index) => (
            <PatchGridView
              key={index}
              page={page}
              grid={grid}
              from={groups[shown]?.[1] ?? 0}
              to={groups[shown + 1]?.[1] ?? grid.sources.length}
              isEditing={isEditing}
            />
          ))
        )}
      </div>
    </>
  );
}
