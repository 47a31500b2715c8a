// What the routing view shows. It is apart from the tables, so that it loads only with that view.
import type { Family, Parameter, Strip } from './family.ts';
import type { Option } from './spec.ts';

/** A stretch of a long list of sources, from its first entry to the next group's. */
export type SourceGroup = readonly [label: string, first: number];

export interface PatchPage {
  readonly id: string;
  readonly label: string;
  readonly hint: string;
  /** The addresses of its destinations. */
  readonly rows: RegExp;
  readonly groups?: readonly SourceGroup[];
  /** Its sources are strips, and carry their names. */
  readonly fromStrips?: boolean;
  /** Further settings of each destination, as keys below its root. */
  readonly settings?: { readonly label: string; readonly keys: readonly string[] };
  /** The switch that chooses between sets, and its value while this page's set is live. */
  readonly liveWhen?: readonly [address: string, value: number];
}

const SWITCH = '/config/routing/routswitch';
const TAPS = { label: 'Tap and more', keys: ['pos', 'invert', 'delay/on', 'delay/time'] };
const SOCKETS: SourceGroup[] = [
  ['Off, local', 0],
  ['AES50-A', 33],
  ['AES50-B', 81],
  ['Card', 129],
  ['Aux, talkback', 161],
];
const BLOCKS: SourceGroup[] = [
  ['Inputs', 0],
  ['Outputs, user', 20],
];

const blocks = (path: string, id: string, label: string, hint: string): PatchPage => ({
  id,
  label,
  hint,
  rows: new RegExp(`^/config/routing/${path}/`),
});

const x32Outputs = (paths: string, id: string, label: string, hint: string): PatchPage => ({
  id,
  label,
  hint,
  rows: new RegExp(`^/outputs/(${paths})/\\d+/src$`),
  groups: [
    ['Off, mains, buses', 0],
    ['Matrices', 20],
    ['Channels', 26],
    ['Aux, FX, monitor', 58],
  ],
  fromStrips: true,
  settings: TAPS,
});

const xairOutputs = (path: string, label: string, hint: string): PatchPage => ({
  id: path,
  label,
  hint,
  rows: new RegExp(`^/routing/${path}/\\d+/src$`),
  groups: [
    ['Channels', 0],
    ['Aux, FX', 16],
    ['Buses, main', 26],
    ['USB', 38],
  ],
  fromStrips: true,
  settings: { ...TAPS, label: 'Tap' },
});

const PAGES: Readonly<Record<string, readonly PatchPage[]>> = {
  x32: [
    {
      ...blocks('IN', 'inputs', 'Inputs', 'The record set: sockets for inputs 1 to 32, eight at a time.'),
      liveWhen: [SWITCH, 0],
    },
    {
      ...blocks('PLAY', 'playback', 'Playback', 'The playback set, for a virtual soundcheck.'),
      liveWhen: [SWITCH, 1],
    },
    {
      id: 'sources',
      label: 'Sources',
      hint: 'The input that each channel takes.',
      rows: /^\/(ch|auxin)\/\d+\/config\/source$/,
      groups: [
        ['Off, inputs', 0],
        ['Aux, USB, FX', 33],
        ['Buses', 49],
      ],
    },
    {
      id: 'user-in',
      label: 'User in',
      hint: 'Single sockets. They count where a block is set to User in.',
      rows: /^\/config\/userrout\/in\//,
      groups: SOCKETS,
    },
    x32Outputs(
      'main',
      'outputs',
      'Outputs',
      'The 16 outputs. XLR, AES50 and Card say which sockets carry them.',
    ),
    x32Outputs('aux|aes|rec', 'aux', 'Aux, AES, rec', 'Aux sockets, AES/EBU and the USB recorder.'),
    x32Outputs('p16', 'p16', 'P16', 'Ultranet, for personal monitors.'),
    { ...blocks('OUT', 'xlr', 'XLR', 'The desk’s own output sockets, four at a time.'), groups: BLOCKS },
    { ...blocks('AES50[AB]', 'aes50', 'AES50', 'What the stage boxes are sent.'), groups: BLOCKS },
    { ...blocks('CARD', 'card', 'Card', 'What the expansion card is sent.'), groups: BLOCKS },
    {
      id: 'user-out',
      label: 'User out',
      hint: 'Single signals. They count where a block is set to User out.',
      rows: /^\/config\/userrout\/out\//,
      groups: [...SOCKETS, ['Outputs', 169], ['P16', 185], ['Aux out, monitor', 201]],
    },
  ],
  xair: [
    {
      id: 'inputs',
      label: 'Inputs',
      hint: 'The socket that each channel takes, unless it is switched to USB.',
      rows: /\/config\/insrc$/,
    },
    {
      id: 'returns',
      label: 'USB returns',
      hint: 'What each strip takes while it is switched to USB.',
      rows: /\/config\/rtnsrc$/,
      settings: { label: 'Switch to USB', keys: ['preamp/rtnsw'] },
    },
    {
      id: 'main',
      label: 'Main, phones',
      hint: 'The main sockets and the headphones.',
      rows: /^\/routing\/main\//,
    },
    xairOutputs('aux', 'Aux outs', 'The aux sockets.'),
    xairOutputs('p16', 'P16', 'Ultranet, for personal monitors.'),
    xairOutputs('usb', 'USB sends', 'What the USB port is sent.'),
  ],
};

export const patchPages = (family: Family): readonly PatchPage[] => PAGES[family.id] ?? [];

/** Destinations that choose among the same sources. */
export interface PatchGrid {
  readonly sources: readonly Option[];
  readonly rows: Parameter[];
}

export function gridsOf(family: Family, page: PatchPage): PatchGrid[] {
  const grids = new Map<string, PatchGrid>();
  for (const parameter of family.parameters.values()) {
    const { spec, address } = parameter;
    if (spec.kind !== 'choice' || !page.rows.test(address)) continue;
    const key = spec.options.map(({ label }) => label).join();
    const grid = grids.get(key) ?? { sources: spec.options, rows: [] };
    grids.set(key, grid);
    grid.rows.push(parameter);
  }
  return [...grids.values()];
}

/** The strip that a source such as "Bus 3" or "FX 2L" stands for. */
export function stripOfSource(family: Family, label: string): Strip | undefined {
  const strips = [...family.strips.values()];
  const called = (name: string): Strip | undefined =>
    strips.find((strip) => strip.label === name || (strip.short === name && strip.kind !== 'fxsend'));
  // Both sides of a stereo strip carry its name.
  return called(label) ?? called(label.replace(/ ?[LR]$/, '').replace(/^FX (?=\d)/, 'FX return '));
}
