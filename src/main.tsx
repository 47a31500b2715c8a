import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Gate } from './screens/access/Gate.tsx';
import { App } from './screens/app/App.tsx';
import { createPageMixer } from './store/page-mixer.ts';
import { MixerContext } from './store/context.ts';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MixerContext value={createPageMixer()}>
      <Gate>
        <App />
      </Gate>
    </MixerContext>
  </StrictMode>,
);
