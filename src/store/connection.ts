import { digestWith } from '../wire/digest.ts';
import { decode, encode, message, type OscMessage } from '../wire/osc.ts';
import { RELAY, SILENCE_MS } from '../wire/relay-messages.ts';

/** A socket to the relay that mends itself. Nothing is ever queued for later. */
export interface Connection {
  /** False when the message could not leave now. */
  send(message: OscMessage): boolean;
  /** Looks at the link at once, as after the device has slept. */
  wake(): void;
  close(): void;
}

export interface ConnectionOptions {
  openSocket(): WebSocket;
  /**
   * Whether the relay is reachable. Browsers hold back new sockets for seconds once several have failed, so a
   * lost relay is polled over HTTP.
   */
  probe(): Promise<boolean>;
  onMessage(message: OscMessage): void;
  onLost(): void;
  /** An answer that must come has not, so the socket is not to be trusted however alive it looks. */
  isAnswerOverdue(): boolean;
}

const WATCH_MS = 250;

export function connect(options: ConnectionOptions): Connection {
  const { openSocket, probe, onMessage, onLost, isAnswerOverdue } = options;
  let socket: WebSocket | undefined;
  // Wall time, because the monotonic clock stands still while some devices sleep.
  let heardAt = 0;
  let probing = 0;
  let closed = false;

  const isSilent = (): boolean => Math.abs(Date.now() - heardAt) > SILENCE_MS;

  // A socket that died in its sleep can say "open" for minutes, so its close event is never waited for.
  function abandon(): void {
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = undefined;
    if (!closed) onLost();
  }

  function send(outgoing: OscMessage): boolean {
    if (!socket || socket.readyState !== socket.OPEN || isSilent()) return false;
    socket.send(encode(outgoing) as Uint8Array<ArrayBuffer>);
    return true;
  }

  function open(): void {
    if (socket || closed) return;
    heardAt = Date.now();
    let digest = 0;
    socket = openSocket();
    socket.binaryType = 'arraybuffer';
    socket.onclose = abandon;
    socket.onopen = () => {
      heardAt = Date.now();
      send(message(RELAY.hello));
    };
    socket.onmessage = ({ data }: MessageEvent<unknown>) => {
      // What waited in a buffer while the device slept is no sign of life.
      if (isSilent()) return abandon();
      heardAt = Date.now();
      if (!(data instanceof ArrayBuffer)) return;
      const frame = new Uint8Array(data);
      digest = digestWith(digest, frame);
      const received = decode(frame);
      if (!received) return;
      if (received.address !== RELAY.beat) return onMessage(received);
      // The lag is how long the relay has not heard this page: a link can fail in one direction alone.
      const [, lag = 0, sent = digest] = received.args;
      if (Number(lag) > SILENCE_MS || sent !== digest) abandon();
      else send(received);
    };
  }

  function watch(): void {
    if (socket && (isSilent() || isAnswerOverdue())) abandon();
    // A probe sent into a dead network hangs, so a few may be under way at once.
    if (socket || closed || probing >= 4) return;
    probing++;
    void probe()
      .then(
        (reachable) => reachable && open(),
        () => undefined,
      )
      .finally(() => probing--);
  }

  const timer = setInterval(watch, WATCH_MS);
  open();
  return {
    send,
    wake: watch,
    close() {
      closed = true;
      clearInterval(timer);
      abandon();
    },
  };
}
