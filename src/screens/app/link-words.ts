import type { MixerState } from '../../store/state.ts';

export interface LinkWords {
  readonly tone: 'ok' | 'busy' | 'down';
  /** A word or two for the header. */
  readonly state: string;
  /** The cause and what to do, when the link is down. */
  readonly advice?: string;
}

export function linkWords({ relay, status }: Pick<MixerState, 'relay' | 'status'>): LinkWords {
  if (relay === 'lost') {
    const advice =
      'No reply from the relay. Check the Wi-Fi, and that Faderwire is running. Controls are locked.';
    return { tone: 'down', state: 'Offline', advice };
  }
  if (relay === 'connecting' || !status) return { tone: 'busy', state: 'Connecting' };
  if (status.address === '')
    return { tone: 'down', state: 'No desk', advice: 'The engineer has not chosen one yet.' };
  switch (status.link) {
    case 'online':
      return { tone: 'ok', state: 'Online' };
    case 'syncing':
      return { tone: 'busy', state: 'Reading desk' };
    case 'unsupported':
      return {
        tone: 'down',
        state: 'Unsupported desk',
        advice: `The desk at ${status.address} is a ${status.desk?.model}, which Faderwire cannot control.`,
      };
    case 'offline':
      return {
        tone: 'down',
        state: 'Offline',
        advice: `No reply from the desk at ${status.address}. Check its power and its network. Controls are locked.`,
      };
  }
}
