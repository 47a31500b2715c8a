import { lazy, Suspense } from 'react';
import type { ReactElement } from 'react';
import { useWakeLock } from '../../hooks/useWakeLock.ts';
import { useMixerState } from '../../store/context.ts';
import { RunBar } from '../files/RunBar.tsx';
import { Keys } from '../keys/Keys.tsx';
import { UpdateOffer } from '../install/UpdateOffer.tsx';
import { ViewBoundary } from '../install/ViewBoundary.tsx';
import styles from './App.module.css';
import { Header } from './Header.tsx';
import { LinkAlert } from './LinkAlert.tsx';
import { Notices } from './Notices.tsx';
import { QuestionDialog } from './QuestionDialog.tsx';
import { usePath } from './route.ts';
import { viewAt } from './views.tsx';
import { ViewTitle } from './ViewTitle.tsx';

const ViewBar = lazy(async () => ({ default: (await import('./ViewBar.tsx')).ViewBar }));

export function App(): ReactElement {
  useWakeLock();
  const path = usePath();
  const familyId = useMixerState((state) => state.family?.id);
  const address = useMixerState((state) => state.status?.address);
  const role = useMixerState((state) => state.grant?.role);

  const { Screen, prefix, withoutDesk, menuLabel, ownsBar } = viewAt(path, role);
  return (
    <div className={styles.app}>
      {prefix && menuLabel && <ViewTitle text={menuLabel} />}
      <Header />
      <main className={styles.view}>
        <ViewBoundary path={path}>
          <Suspense>
            {menuLabel && !ownsBar && <ViewBar title={menuLabel} />}
            {(familyId || withoutDesk) && (
              <Screen
                key={withoutDesk ? prefix : `${familyId} ${address}`}
                rest={path.slice(prefix.length)}
              />
            )}
          </Suspense>
        </ViewBoundary>
        {!withoutDesk && <LinkAlert />}
        <RunBar />
        <Notices />
        <UpdateOffer />
      </main>
      <Keys />
      <QuestionDialog />
    </div>
  );
}
