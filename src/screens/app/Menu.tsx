import { Fragment, useState } from 'react';
import type { ReactElement } from 'react';
import { Button, Dialog, Icon, Segmented } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import { preferences, usePreference } from '../../store/preferences.ts';
import { SurfaceLock } from '../layers/SurfaceLock.tsx';
import { KeyButtons } from '../keys/KeyButtons.tsx';
import { InstallLine } from '../install/InstallLine.tsx';
import styles from './Header.module.css';
import { usePath } from './route.ts';
import { viewAt, viewsFor } from './views.tsx';

const THEMES = [
  { value: 'night', label: 'Dark' },
  { value: 'day', label: 'Daylight' },
] as const;

export function Menu(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [isLocked, setLocked] = useState(false);
  const role = useMixerState((state) => state.grant?.role);
  const family = useMixerState((state) => state.family);
  const current = viewAt(usePath(), role);
  const theme = usePreference('theme');
  const close = (): void => setOpen(false);
  return (
    <>
      <Button className={styles.icon} label="Menu" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Icon name="menu" />
      </Button>
      {isOpen && (
        <Dialog title="Menu" onClose={close}>
          <div className={styles.menu}>
            <nav className={styles.views} aria-label="Views" hidden={role === 'musician'}>
              {viewsFor(role)
                .filter(({ menuLabel, needs }) => menuLabel && (!needs || family?.parameters.has(needs)))
                .map((view, index, listed) => (
                  <Fragment key={view.prefix}>
                    {view.group !== listed[index - 1]?.group && <h3>{view.group}</h3>}
                    <a
                      href={`#${view.prefix || '/'}`}
                      aria-current={view === current ? 'page' : undefined}
                      onClick={close}
                    >
                      {view.menuLabel}
                    </a>
                  </Fragment>
                ))}
            </nav>
            <h3>This device</h3>
            <Button
              onClick={() => {
                close();
                setLocked(true);
              }}
            >
              <Icon name="lock" /> Lock the surface
            </Button>
            <KeyButtons onPick={close} />
            <Segmented
              label="Theme"
              value={theme}
              options={THEMES}
              onChange={(chosen) => preferences.setState({ theme: chosen })}
            />
            <InstallLine onLeave={close} />
          </div>
        </Dialog>
      )}
      {isLocked && <SurfaceLock onUnlock={() => setLocked(false)} />}
    </>
  );
}
