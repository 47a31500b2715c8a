import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Gate } from './screens/access/Gate.tsx';
import { App } from './screens/app/App.tsx';
import { catchDrops } from './screens/files/chosen.ts';
import { restoreLastView } from './screens/install/last-view.ts';
import { followTheme, steadySurface } from './screens/install/surface.ts';
import { watchForUpdates } from './screens/install/updates.ts';
import { fetchPagesEarly } from './screens/strip/fetch-pages.ts';
import { createPageMixer } from './store/page-mixer.ts';
import { midiSwitch } from './store/midi-switch.ts';
import { MixerContext } from './store/context.ts';

const mixer = createPageMixer();
restoreLastView();
followTheme();
steadySurface();
catchDrops(mixer);
watchForUpdates(mixer.store);
fetchPagesEarly(mixer.store);
if (midiSwitch.getState().isOn)
  import('./screens/midi/page-midi.tsx').then(
    ({ pageMidi }) => pageMidi(mixer),
    () => mixer.notify('MIDI did not load. Reload the page.', 'warning'),
  );

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MixerContext value={mixer}>
      <Gate>
        <App />
      </Gate>
    </MixerContext>
  </StrictMode>,
);
