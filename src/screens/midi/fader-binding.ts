import type { Gesture } from '../../store/history.ts';
import { isPair } from '../../store/midi-mappings.ts';
import { STALE_MS, type Binding, type BindingOptions } from './binding.ts';
import { createMotor } from './feedback.ts';
import { isFine, positionOfFine } from './messages.ts';
import { joinPairs } from './pairs.ts';
import { createTakeover } from './takeover.ts';
import { afterPause } from './timing.ts';
import { travelOf, type SweptSpec } from './travel.ts';

const WRITE_EVERY_MS = 12;
/** After this pause a move is over: it is one undo step, and the motor may have the fader back. */
const MOVE_PAUSE_MS = 500;

export function bindFader(spec: SweptSpec, options: BindingOptions): Binding {
  const { mapping, mixer, timing, mayWrite, send, hint } = options;
  const { address, source } = mapping;
  const travel = travelOf(spec);
  const takeover = createTakeover(travel);
  const motor = createMotor();
  let gesture: Gesture | undefined;
  let pending: { wire: number; from: number; at: number } | undefined;
  /** The value that the fader stands at, as far as is known. */
  let shown: number | undefined;
  let [isMoving, isTouched, isResting, hasEnded] = [false, false, false, false];

  /** Someone else's change may have arrived since the last frame. */
  function read(): number | undefined {
    mixer.flush();
    return mixer.read(address) as number | undefined;
  }

  function endGesture(): void {
    gesture?.end();
    gesture = undefined;
  }

  function letGo(): void {
    shown = pending = undefined;
    takeover.release();
  }

  function write(): void {
    isResting = false;
    if (!pending) return;
    const { wire, from, at } = pending;
    pending = undefined;
    if (read() !== from || hasEnded || timing.now() - at > STALE_MS || !mayWrite()) return letGo();
    if (wire !== from && !(gesture ??= mixer.gesture(undefined, true)).set(address, wire)) return letGo();
    takeover.agree(wire);
    shown = wire;
    isResting = true;
    timing.later(write, WRITE_EVERY_MS);
  }

  function follow(): void {
    const desk = read();
    if (!mapping.feedback || hasEnded || isMoving || isTouched || desk === undefined || desk === shown)
      return;
    const exact = travel.positionOf(desk);
    const position = isFine(source) ? exact : Math.round(exact);
    takeover.release();
    shown = desk;
    motor.drive(position, timing.now());
    send(position);
  }

  const restLater = afterPause(timing, MOVE_PAUSE_MS, () => {
    isMoving = false;
    if (!isTouched) endGesture();
    follow();
  });

  function move(position: number, at: number): void {
    const mover = motor.judge(position, at, isTouched);
    if (hasEnded || mover === 'motor') return;
    isMoving = true;
    restLater();
    const desk = read();
    if (hasEnded || !mayWrite() || desk === undefined) return letGo();
    if (mover === 'grabbed' && desk === shown) takeover.agree(desk);
    // Undo must not reach back past someone else's change.
    if (desk !== shown) endGesture();
    const wire = takeover.move(position, desk, at);
    hint(typeof wire === 'number' ? undefined : wire);
    if (typeof wire !== 'number') return void (shown = pending = undefined);
    pending = { wire, from: desk, at };
    if (!isResting) write();
  }

  const hearHalf = joinPairs(source, timing, move);
  return {
    follow,
    hear(message) {
      const { type, value, at } = message;
      if (type === 'note') {
        isTouched = value > 0;
        restLater();
      } else if (isPair(source)) hearHalf(message);
      else move(type === 'bend' ? positionOfFine(value) : value, at);
    },
    end() {
      hasEnded = true;
      letGo();
      endGesture();
    },
  };
}
