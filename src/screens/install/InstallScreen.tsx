import type { ReactElement } from 'react';
import { useMediaQuery } from '../../hooks/useMediaQuery.ts';
import { Panel } from '../parameters/Panel.tsx';
import styles from './InstallScreen.module.css';

interface Platform {
  readonly title: string;
  readonly isThis: boolean;
  readonly steps: readonly string[];
}

function platforms(): Platform[] {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad calls itself a Mac.
  const isApple = /iPhone|iPad|Macintosh/.test(userAgent) && maxTouchPoints > 1;
  const isAndroid = userAgent.includes('Android');
  const all = [
    {
      title: 'iPad and iPhone',
      isThis: isApple,
      steps: [
        'In Safari, tap Share, then Add to Home Screen.',
        'Open Faderwire from the Home Screen.',
        'If it asks for a code, type the one from your invitation.',
      ],
    },
    {
      title: 'Android',
      isThis: isAndroid,
      steps: [
        'In Chrome’s menu, tap Add to Home screen.',
        isSecureContext ? 'Choose Install.' : 'Choose Create shortcut. Without https it opens in a tab.',
      ],
    },
    {
      title: 'A computer',
      isThis: !isApple && !isAndroid,
      steps: [
        'In Chrome or Edge, look in the menu for installing this page as an app. In Safari, choose File, then Add to Dock.',
        'Open Faderwire like any other program.',
      ],
    },
  ];
  return all.sort((a, b) => Number(b.isThis) - Number(a.isThis));
}

export function InstallScreen(): ReactElement {
  const isInstalled = useMediaQuery('(display-mode: standalone)');
  return (
    <div className={styles.screen}>
      <div className={styles.intro}>
        <img src="/icon.svg" alt="" width={64} height={64} />
        <div>
          <h2>{isInstalled ? 'Faderwire is installed' : 'Install Faderwire'}</h2>
          <p>From the home screen it fills the display, and opens where you left it.</p>
        </div>
      </div>
      {!isSecureContext && (
        <p>
          Starting the relay with --https would add encryption, a screen that stays awake, opening with the
          relay down, and a full install on Android.
        </p>
      )}
      {platforms().map(({ title, steps }) => (
        <Panel key={title} title={title}>
          <ol>
            {steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </Panel>
      ))}
      <p>The icon remembers this address, {location.host}, so give the relay’s computer a fixed one.</p>
      <a href="#/">Back to the mixer</a>
    </div>
  );
}
