export interface KeyRow {
  readonly group: 'Strips' | 'Views' | 'Several strips' | 'Anywhere';
  /** `Mod` is Ctrl or Cmd. */
  readonly keys: readonly string[];
  readonly does: string;
  /** Whether holding the key acts again. Never for a switch. */
  readonly repeats?: boolean;
}

const row = (group: KeyRow['group'], keys: string, does: string, repeats = false): KeyRow => ({
  group,
  keys: keys.split(' '),
  does,
  repeats,
});

/** Binds the keys, draws the `?` sheet, and is checked against the manual. */
export const KEYS = {
  across: row('Strips', 'Left Right', 'Previous or next strip, on across banks', true),
  level: row('Strips', 'Up Down', 'Level up or down by 1 dB', true),
  mute: row('Strips', 'M', 'Mute, or switch the send'),
  solo: row('Strips', 'S', 'Solo'),
  peak: row('Strips', 'P', 'Speak the peak level'),
  master: row('Strips', '0', 'Go to the master'),
  neighbour: row('Strips', ', .', 'Previous or next strip, on the same page', true),
  extend: row('Several strips', 'Shift+Left Shift+Right', 'Add the next strip to the selection', true),
  select: row('Several strips', 'X', 'Select the strip, or let it go'),
  leave: row('Several strips', 'Escape', 'Clear the selection, or else go back'),
  input: row('Views', 'I', 'Input page'),
  gate: row('Views', 'G', 'Gate page'),
  eq: row('Views', 'E', 'EQ page'),
  dyn: row('Views', 'C', 'Compressor page'),
  sends: row('Views', 'D', 'Sends page'),
  groups: row('Views', 'R', 'Groups page'),
  mixer: row('Views', 'B', 'Back to the mixer'),
  bank: row('Views', '1 2 3 4 5 6 7 8 9', 'Bank, by its place'),
  nextBank: row('Views', 'Shift+N N', 'Previous or next bank'),
  sendsOnFader: row('Views', 'F', 'Sends on fader, in or out'),
  nextMix: row('Views', 'J K', 'Sends to the previous or next mix'),
  palette: row('Anywhere', '/ Mod+K', 'Type a command'),
  undo: row('Anywhere', 'Z Mod+Z', 'Undo'),
  redo: row('Anywhere', 'Shift+Z Mod+Shift+Z', 'Redo'),
  clearSolo: row('Anywhere', 'Shift+S', 'Clear solo'),
  help: row('Anywhere', '?', 'Show the keys'),
} as const;

export type KeyId = keyof typeof KEYS;

export interface Binding {
  readonly id: KeyId;
  /** Which of its row's keys it was. */
  readonly index: number;
}

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'> & {
  getModifierState?(name: string): boolean;
};

const BINDINGS = new Map(
  (Object.keys(KEYS) as KeyId[]).flatMap((id) =>
    KEYS[id].keys.map((key, index): [string, Binding] => [key, { id, index }]),
  ),
);

function nameOf({ key, code, shiftKey }: Press): string {
  const shift = shiftKey ? 'Shift+' : '';
  if (key.length > 1) return shift + key.replace('Arrow', '');
  if (/[a-z]/i.test(key)) return shift + key.toUpperCase();
  // Layouts differ in which signs need Shift, so it does not count.
  if (BINDINGS.has(key)) return key;
  // A French digit row and a Cyrillic alphabet go by the key's place.
  if (code.startsWith('Digit')) return shift + code.slice('Digit'.length);
  if (!/[\p{L}\p{M}]/u.test(key) || /\p{Script=Latin}/u.test(key)) return key;
  return shift + ({ Comma: ',', Period: '.' }[code] ?? code.replace('Key', ''));
}

/** Without `singleKeys`, nothing that types a character is bound. */
export function bindingOf(press: Press, singleKeys = true): Binding | undefined {
  // Windows reports AltGr as Ctrl with Alt, and some layouts need it for a sign.
  const isAltGraph = press.getModifierState?.('AltGraph') === true;
  if (isAltGraph && (!BINDINGS.has(press.key) || /\w/.test(press.key))) return undefined;
  if (!isAltGraph && press.altKey) return undefined;
  if (!isAltGraph && (press.ctrlKey || press.metaKey)) return BINDINGS.get(`Mod+${nameOf(press)}`);
  return singleKeys || press.key.length > 1 ? BINDINGS.get(nameOf(press)) : undefined;
}
