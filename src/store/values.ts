import type { StoreApi } from 'zustand/vanilla';
import { governedBy } from '../desk/effects/typed.ts';
import type { Parameter } from '../desk/family.ts';
import type { WireValue } from '../desk/spec.ts';
import type { ValuesByRoot } from '../wire/packed.ts';
import { FORGOTTEN, RETYPING, withValues, type MixerState } from './state.ts';

/**
 * Keeps the store's values: the desk's, overlaid with this page's own writes until the relay has settled them.
 * So an echo of an earlier move never pulls a control back.
 */
export interface Values {
  /** The desk's values, shown with the next frame. */
  receive(values: ValuesByRoot): void;
  replaceAll(values: ValuesByRoot): void;
  /** Shows a write at once. */
  hold(parameter: Parameter, value: WireValue, ticket: number): void;
  /** Goes back to the desk's value if `ticket` is the newest write, and says whether it was. */
  release(address: string, ticket: number): boolean;
  /** Releases every write, and gives those that the desk had not yet reported. */
  releaseAll(): Parameter[];
  /** Whether a write has waited longer than the relay ever takes to settle one. */
  isOverdue(): boolean;
  /** Shows what has been received without waiting for the frame. */
  flush(): void;
}

interface Held {
  readonly parameter: Parameter;
  readonly value: WireValue;
  readonly ticket: number;
  readonly heldAt: number;
  readonly deskValue: WireValue | undefined;
}

const OVERDUE_MS = 6000;

export function createValues(store: StoreApi<MixerState>, nextFrame: (draw: () => void) => void): Values {
  const held = new Map<string, Held>();
  let incoming: ValuesByRoot | undefined;

  function flush(): void {
    if (!incoming) return;
    const strips = withValues(store.getState().strips, incoming);
    incoming = undefined;
    if (strips !== store.getState().strips) store.setState({ strips });
  }

  function show(root: string, key: string, value: WireValue): void {
    if (!incoming) nextFrame(flush);
    ((incoming ??= {})[root] ??= {})[key] = value;
  }

  const governed = (address: string): readonly Parameter[] => governedBy(store.getState().family, address);

  /** A type arrives with all that the relay knows of its parameters. A write to one of them is shown no longer. */
  function forgetParameters(root: string): void {
    for (const { address, key } of governed(`${root}/type`)) {
      const write = held.get(address);
      if (write) held.set(address, { ...write, deskValue: FORGOTTEN });
      show(root, key, FORGOTTEN);
    }
  }

  function letGo({ parameter, deskValue }: Held): void {
    if (governed(parameter.address).length > 0) show(parameter.root, RETYPING, 0);
    held.delete(parameter.address);
    if (deskValue !== undefined) show(parameter.root, parameter.key, deskValue);
  }

  return {
    flush,
    isOverdue: () => [...held.values()].some(({ heldAt }) => performance.now() - heldAt > OVERDUE_MS),
    receive(values) {
      for (const [root, leaves] of Object.entries(values)) {
        if ('type' in leaves) forgetParameters(root);
        for (const [key, deskValue] of Object.entries(leaves)) {
          const write = held.size > 0 ? held.get(`${root}/${key}`) : undefined;
          if (write) held.set(write.parameter.address, { ...write, deskValue });
          else show(root, key, deskValue);
        }
      }
    },
    replaceAll(strips) {
      held.clear();
      incoming = undefined;
      store.setState({ strips });
    },
    hold(parameter, value, ticket) {
      const { address, root, key } = parameter;
      const deskValue =
        held.get(address)?.deskValue ?? incoming?.[root]?.[key] ?? store.getState().strips[root]?.[key];
      held.set(address, { parameter, value, ticket, deskValue, heldAt: performance.now() });
      show(root, key, value);
      if (governed(address).length > 0) show(root, RETYPING, 1);
    },
    release(address, ticket) {
      const write = held.get(address);
      if (write?.ticket === ticket) letGo(write);
      return write?.ticket === ticket;
    },
    releaseAll() {
      const writes = [...held.values()];
      writes.forEach(letGo);
      return writes.filter(({ value, deskValue }) => value !== deskValue).map(({ parameter }) => parameter);
    },
  };
}
