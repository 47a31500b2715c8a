import type { Family, Strip } from '../desk/family.ts';
import { decibelsOfByte, frameLength, METER_TOPICS, meterPlaces } from '../desk/meters.ts';
import type { MeterTopic, StripReading } from '../desk/meters.ts';
import { watchMessage } from '../wire/meter-messages.ts';
import type { OscMessage } from '../wire/osc.ts';

export interface StripsFrame {
  of(strip: Strip): StripReading;
  /** The frame as it came, laid out as `desk/meters.ts` says. */
  readonly bytes: Uint8Array;
}

interface Frames {
  strips: StripsFrame;
  /** dB for each of `family.rta.frequencies`. */
  rta: Float32Array;
}

/** Called with undefined when frames stop, so that no meter stands still at an old level. */
export type MeterListener<Topic extends MeterTopic> = (frame: Frames[Topic] | undefined) => void;

/** Live levels. They pass neither through React nor through the store. */
export interface Meters {
  /** Returns the way to stop. The relay sends a topic only while the page is visible and someone watches. */
  watch<Topic extends MeterTopic>(topic: Topic, listener: MeterListener<Topic>): () => void;
  /** The highest level of the last 2 s, in dBFS; undefined unless 'strips' is being watched. */
  peakOf(strip: Strip): number | undefined;
  setVisible(visible: boolean): void;
}

/** The side that the link to the relay drives. */
export interface MeterFeed extends Meters {
  receive(topic: MeterTopic, received: OscMessage): void;
  /** Tells the relay of any topic that it has yet to start or stop. */
  ask(): void;
  /** The socket is gone, and with it all that was asked for. */
  lost(): void;
}

export interface MeterOptions {
  family(): Family | undefined;
  send(message: OscMessage): boolean;
}

const BLANK_AFTER_MS = 500;
const RETRY_MS = 1000;
const HELD_FRAMES = 40;

function createChannel<Frame>(): {
  readonly listeners: Set<(frame: Frame | undefined) => void>;
  /** Oldest first, and empty while blank. */
  readonly recent: Frame[];
  asked: boolean;
  show(frame: Frame): void;
  blank(): void;
} {
  const listeners = new Set<(frame: Frame | undefined) => void>();
  const recent: Frame[] = [];
  let heardAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function blank(): void {
    clearTimeout(timer);
    timer = undefined;
    if (recent.splice(0).length > 0) for (const listener of listeners) listener(undefined);
  }

  function expire(): void {
    const left = heardAt + BLANK_AFTER_MS - performance.now();
    if (left > 0) timer = setTimeout(expire, left);
    else blank();
  }

  function show(frame: Frame): void {
    heardAt = performance.now();
    timer ??= setTimeout(expire, BLANK_AFTER_MS);
    if (recent.push(frame) > HELD_FRAMES) recent.shift();
    for (const listener of listeners) listener(frame);
  }

  return { listeners, recent, asked: false, show, blank };
}

const stripsFrame = (family: Family, bytes: Uint8Array): StripsFrame => ({
  bytes,
  of({ root }) {
    const { level, right, gate, dynamics } = meterPlaces(family).get(root) ?? {};
    const at = (place = -1): number | undefined => decibelsOfByte(bytes[place]);
    return { level: at(level), right: at(right), gate: at(gate), dynamics: at(dynamics) };
  },
});

export function createMeters({ family, send }: MeterOptions): MeterFeed {
  const channels: { [Topic in MeterTopic]: ReturnType<typeof createChannel<Frames[Topic]>> } = {
    strips: createChannel(),
    rta: createChannel(),
  };
  let visible = true;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function ask(): void {
    clearTimeout(retry);
    retry = undefined;
    for (const topic of METER_TOPICS) {
      const channel = channels[topic];
      const wanted = visible && channel.listeners.size > 0;
      if (wanted !== channel.asked && send(watchMessage(topic, wanted))) channel.asked = wanted;
      if (wanted !== channel.asked) retry ??= setTimeout(ask, RETRY_MS);
      if (!wanted) channel.blank();
    }
  }

  return {
    watch(topic, listener) {
      const { listeners } = channels[topic];
      const own: typeof listener = (frame) => listener(frame);
      listeners.add(own);
      ask();
      return () => {
        listeners.delete(own);
        // A change of view removes its meters just before it adds the next ones.
        queueMicrotask(ask);
      };
    },
    peakOf(strip) {
      const levels = channels.strips.recent
        .map((frame) => frame.of(strip))
        .flatMap(({ level, right }) => [level, right])
        .filter((level) => level !== undefined);
      return levels.length > 0 ? Math.max(...levels) : undefined;
    },
    setVisible(now) {
      visible = now;
      ask();
    },
    receive(topic, { args: [bytes] }) {
      const desk = family();
      if (!visible || channels[topic].listeners.size === 0) return;
      if (!desk || !(bytes instanceof Uint8Array) || bytes.length !== frameLength(desk, topic)) return;
      if (topic === 'strips') channels.strips.show(stripsFrame(desk, bytes));
      else channels.rta.show(Float32Array.from(bytes, (byte) => decibelsOfByte(byte) ?? -Infinity));
    },
    ask,
    lost() {
      for (const channel of Object.values(channels)) {
        channel.asked = false;
        channel.blank();
      }
    },
  };
}
