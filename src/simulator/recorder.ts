import { DRIVE, TAPE, TAPE_STATE, TRANSPORT } from '../desk/monitor.ts';
import type { DeskState } from './state.ts';

/** The USB recorder, with one file on its drive: the last one recorded. */
export interface Recorder {
  command(wanted: number): void;
  /** Brings the times up to now. */
  advance(): void;
}

const ROOM_SECONDS = 3 * 3600;

export function createRecorder({ read, write }: DeskState, now: () => number, withTake: boolean): Recorder {
  let length = withTake ? 214 : 0;
  let [position, takes, advancedAt] = [0, 0, now()];
  const isRecording = (state = read(TAPE_STATE)): boolean =>
    state === TRANSPORT.record || state === TRANSPORT.recordPause;
  if (withTake) write(`${TAPE}/file`, '/Walk-in.wav');

  function advance(): void {
    const state = read(TAPE_STATE);
    if (state === TRANSPORT.play || state === TRANSPORT.record) position += (now() - advancedAt) / 1000;
    advancedAt = now();
    if (isRecording()) length = Math.min(position, ROOM_SECONDS);
    const end = isRecording() ? ROOM_SECONDS : length;
    if (position > end || read(DRIVE) === 0) write(TAPE_STATE, TRANSPORT.stop);
    if (read(TAPE_STATE) === TRANSPORT.stop) position = 0;
    write(`${TAPE}/etime`, Math.floor(position));
    write(`${TAPE}/rtime`, Math.floor(isRecording() ? end : length) - Math.floor(position));
  }

  advance();
  return {
    advance,
    command(wanted) {
      advance();
      if (read(DRIVE) !== 1 || !Object.values<number>(TRANSPORT).includes(wanted)) return;
      const plays = wanted === TRANSPORT.play || wanted === TRANSPORT.pause;
      if (plays && (isRecording() || length === 0)) return;
      if (isRecording(wanted) && !isRecording()) {
        position = 0;
        write(`${TAPE}/file`, `/R_${String(++takes).padStart(3, '0')}.wav`);
      }
      write(TAPE_STATE, wanted);
      advance();
    },
  };
}
