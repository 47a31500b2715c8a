import type { PortName } from '../../store/midi-mappings.ts';

/** A connected input, with the way back to its device if there is one. */
export interface Port extends PortName {
  send?(bytes: number[]): void;
}

/**
 * The port that each stored id now stands for. Ids change with the USB socket and the browser, so a port whose id
 * is gone is found by its name, though never in a twin that has mappings of its own.
 */
export function matchPorts(
  stored: readonly PortName[],
  ports: readonly Port[],
): (port: PortName) => Port | undefined {
  const keyOf = ({ id, name }: PortName): string => JSON.stringify([id, name]);
  const wanted = new Set(stored.map(keyOf));
  const found = new Map(ports.map((port) => [keyOf(port), port]));
  const free = ports.filter((port) => !wanted.has(keyOf(port)));
  for (const each of stored) {
    const index = found.has(keyOf(each)) ? -1 : free.findIndex(({ name }) => name === each.name);
    if (index >= 0) found.set(keyOf(each), free.splice(index, 1)[0] as Port);
  }
  return (port) => found.get(keyOf(port));
}

/** Windows calls the two sides of one device "MIDIIN2 (X)" and "MIDIOUT2 (X)". */
const deviceOf = ({ name }: MIDIPort): string =>
  (name ?? '').toLowerCase().replace(/(?<=\b|midi)(in|out)(put)?(?=\b|\d)/g, '');

export function portsOf(access: MIDIAccess): Port[] {
  const isThere = ({ state }: MIDIPort): boolean => state === 'connected';
  const outputs = [...access.outputs.values()].filter(isThere);
  return [...access.inputs.values()].filter(isThere).map((input) => {
    const index = outputs.findIndex((each) => deviceOf(each) === deviceOf(input));
    const [output] = index < 0 ? [] : outputs.splice(index, 1);
    function send(bytes: number[]): void {
      // It throws from the moment of unplugging, which is announced only afterwards.
      if (output?.state === 'connected') output.send(bytes);
    }
    return { id: input.id, name: input.name || 'Unnamed port', ...(output && { send }) };
  });
}
