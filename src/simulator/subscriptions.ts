export interface Peer {
  readonly address: string;
  readonly port: number;
}

export interface Subscriptions {
  /** Starts or renews a lease. With every slot taken it does nothing, as silently as a desk. */
  renew(peer: Peer, echo?: boolean): void;
  /** Whether a subscriber is told of its own writes. */
  wantsEcho(peer: Peer): boolean;
  peers(): Peer[];
}

export const LEASE_MS = 10_000;

// A new source port is a new client, and the abandoned one keeps its slot until the lease runs out.
const keyOf = ({ address, port }: Peer): string => `${address}:${port}`;

export const samePeer = (a: Peer, b: Peer): boolean => keyOf(a) === keyOf(b);

/** The desk's `/xremote` slots. */
export function createSubscriptions(slots: number, now: () => number): Subscriptions {
  const leases = new Map<string, { peer: Peer; until: number; echo: boolean }>();

  function expire(): void {
    for (const [key, { until }] of leases) if (until <= now()) leases.delete(key);
  }

  return {
    wantsEcho: (peer) => leases.get(keyOf(peer))?.echo ?? false,
    renew(peer, echo = false) {
      expire();
      const key = keyOf(peer);
      if (leases.has(key) || leases.size < slots) leases.set(key, { peer, until: now() + LEASE_MS, echo });
    },
    peers() {
      expire();
      return [...leases.values()].map(({ peer }) => peer);
    },
  };
}
