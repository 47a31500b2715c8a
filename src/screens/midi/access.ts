import { midiSwitch } from '../../store/midi-switch.ts';
import type { Engine } from './engine.ts';
import { portsOf } from './ports.ts';

export interface MidiLink {
  /** May make the browser ask for permission, so only a person's own press calls it. */
  connect(): Promise<void>;
  /** Connects only if the permission has been given already. */
  resume(): Promise<void>;
  disconnect(): void;
}

const LOCK = 'faderwire.midi';

export function createMidiLink({ store, receive }: Engine): MidiLink {
  const isMissing = typeof navigator.requestMIDIAccess !== 'function';
  if (isMissing) store.setState({ access: isSecureContext ? 'unsupported' : 'insecure' });
  let session = new AbortController();

  function listen(access: MIDIAccess, signal: AbortSignal): Promise<void> {
    function scan(): void {
      for (const input of access.inputs.values())
        input.onmidimessage = ({ data, timeStamp }) => receive(input.id, data ?? [], timeStamp);
      store.setState({ access: 'on', ports: portsOf(access) });
    }
    if (signal.aborted) return Promise.resolve();
    access.onstatechange = scan;
    scan();
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve()));
  }

  function deafen(access: MIDIAccess): void {
    access.onstatechange = null;
    for (const input of access.inputs.values()) input.onmidimessage = null;
  }

  /** Every tab hears every port, and two would each toggle a mute. So one at a time listens. */
  function takeTurn(access: MIDIAccess, signal: AbortSignal, steal: boolean): void {
    deafen(access);
    store.setState({ access: 'elsewhere', ports: [], learning: undefined });
    navigator.locks
      .request(LOCK, steal ? { steal } : { signal }, () => listen(access, signal))
      .catch(({ name }: DOMException) => {
        if (signal.aborted) return;
        if (name === 'AbortError') takeTurn(access, signal, false);
        else store.setState({ access: 'failed' });
      });
  }

  async function open(steal: boolean): Promise<void> {
    session.abort();
    const { signal } = (session = new AbortController());
    store.setState({ access: 'asking' });
    try {
      const access = await navigator.requestMIDIAccess({ sysex: false });
      if (signal.aborted) return;
      signal.addEventListener('abort', () => deafen(access));
      midiSwitch.setState({ isOn: true });
      takeTurn(access, signal, steal);
    } catch (error) {
      const isDenied = ['NotAllowedError', 'SecurityError'].includes((error as DOMException).name);
      if (!signal.aborted) store.setState({ access: isDenied ? 'denied' : 'failed' });
    }
  }

  midiSwitch.subscribe(({ isOn }) => {
    if (isOn || isMissing) return;
    session.abort();
    store.setState({ access: 'off', ports: [], learning: undefined });
  });

  return {
    connect: () => open(true),
    disconnect: () => midiSwitch.setState({ isOn: false }),
    async resume() {
      if (isMissing) return;
      const permission = await navigator.permissions.query({ name: 'midi' }).catch(() => undefined);
      if (permission?.state === 'granted') return open(false);
      if (permission?.state === 'denied') store.setState({ access: 'denied' });
    },
  };
}
