import type { MeterTopic } from '../../desk/meters.ts';
import { meterAddress } from '../../wire/meter-messages.ts';
import { encode, message, type OscMessage } from '../../wire/osc.ts';
import { BEAT_MS } from '../../wire/relay-messages.ts';
import type { MeterAudience } from '../link/meter-feed.ts';
import type { Client } from './client.ts';

/** The clients that have asked for meters. */
export interface MeterWatchers extends MeterAudience {
  request(client: Client, topic: MeterTopic, request: OscMessage): void;
  remove(client: Client): void;
}

// The kernel hides seconds of backlog from `bufferedAmount`; a late beat gives it away.
const MOST_LAG_MS = 3 * BEAT_MS;

const isBehind = ({ socket, pulse }: Client): boolean =>
  socket.readyState !== socket.OPEN || socket.bufferedAmount > 0 || pulse.lag() > MOST_LAG_MS;

export function createMeterWatchers(onWanted: () => void): MeterWatchers {
  const watchers: Record<MeterTopic, Set<Client>> = { strips: new Set(), rta: new Set() };
  return {
    wants: (topic) => watchers[topic].size > 0,
    // Frames are never queued: an old level is worth nothing, and would delay values.
    show(topic, frame) {
      const bytes = encode(message(meterAddress(topic), 'b', frame));
      for (const client of watchers[topic]) if (!isBehind(client)) client.socket.send(bytes);
    },
    request(client, topic, { address, args }) {
      const [wanted] = args;
      if (args.length !== 1 || (wanted !== 0 && wanted !== 1))
        return client.refuse(address, 'it takes 1 to start the meters or 0 to stop them');
      if (wanted === 0) return void watchers[topic].delete(client);
      watchers[topic].add(client);
      onWanted();
    },
    remove(client) {
      for (const clients of Object.values(watchers)) clients.delete(client);
    },
  };
}
