// The lines of a complete scene, in the desk's order.
import type { Family } from '../family.ts';
import { times, twoDigits } from '../table.ts';

export interface SceneNode {
  readonly path: string;
  /** What a new desk prints after the path. It serves only while the table has no rows for this node. */
  readonly factory?: string;
}

interface Layout {
  readonly config: readonly SceneNode[];
  /** Effects and outputs, which stand between the strips and the headamps. */
  readonly rack: readonly SceneNode[];
  /** Lines that older firmware lacks, with the first version that is sure to have them. */
  readonly additions: readonly (readonly [paths: RegExp, firmware: number])[];
  header?(title: string, firmware: number): string;
}

const line = (path: string, factory?: string): SceneNode => ({ path, factory });
const config = (path: string, factory?: string): SceneNode => line(`/config/${path}`, factory);
const modelled = (paths: string): SceneNode[] => paths.split(' ').map((path) => config(path));
const repeated = (count: number, token: string): string => times(count, () => token).join(' ');
const numbered = (path: string, count: number): SceneNode[] =>
  times(count, (number) => line(`${path}/${twoDigits(number)}`));
const eachWith = (nodes: SceneNode[], child: string, factory?: string): SceneNode[] =>
  nodes.flatMap((node) => [node, line(`${node.path}/${child}`, factory)]);

const effects = (count: number, nodesOf: (slot: number) => string[]): SceneNode[] =>
  times(count, (slot) => nodesOf(slot).map((path) => line(`/fx/${slot}${path}`))).flat();
const HEADER_WIDTH = 127;

const x32 = (): Layout => ({
  config: [
    ...modelled('chlink auxlink fxlink buslink mtxlink mute linkcfg'),
    config('mono', 'LR+M OFF'),
    ...modelled('solo talk talk/A talk/B'),
    config('osc', '-40.0 100.2 1k00 F1 PINK 0'),
    ...modelled('userrout/out userrout/in routing routing/IN'),
    ...modelled('routing/AES50A routing/AES50B routing/CARD routing/OUT routing/PLAY'),
    ...['A', 'B', 'C'].flatMap((set) => [
      config(`userctrl/${set}`, 'WH'),
      config(`userctrl/${set}/enc`, repeated(4, '""')),
      config(`userctrl/${set}/btn`, repeated(8, '""')),
    ]),
    ...modelled('tape amixenable'),
    config('dp48', '%0000 0 AESA'),
    config('dp48/assign', repeated(48, '0')),
    config('dp48/link', repeated(24, '0')),
    config('dp48/grpname', repeated(12, '""')),
  ],
  rack: [
    ...effects(8, (slot) => (slot <= 4 ? ['', '/source', '/par'] : ['', '/par'])),
    ...eachWith(numbered('/outputs/main', 16), 'delay'),
    ...numbered('/outputs/aux', 6),
    ...eachWith(numbered('/outputs/p16', 16), 'iQ', 'OFF none Linear 0'),
    ...numbered('/outputs/aes', 2),
    ...numbered('/outputs/rec', 2),
  ],
  additions: [
    [/^\/(mtx|main)\/\w+\/grp$|dp48\/link/, 4.06],
    [/userrout|dp48|routing(\/PLAY)?$/, 4],
    [/amixenable|automix/, 3],
    [/iQ$/, 2],
  ],
  header: (title, firmware) =>
    `#${firmware < 3 ? '2.1' : firmware < 4 ? '2.7' : '4.0'}# "${title}" "" %000000000 1`.padEnd(
      HEADER_WIDTH,
    ),
});

const xair = (): Layout => ({
  config: modelled('chlink buslink linkcfg solo amixenable amixlock mute'),
  rack: [
    ...effects(4, () => ['', '/par']),
    ...numbered('/routing/main', 2),
    ...numbered('/routing/aux', 6),
    ...numbered('/routing/p16', 16),
    ...numbered('/routing/usb', 18),
  ],
  additions: [[/amix|automix/, 1.12]],
});

const LAYOUTS: Readonly<Record<string, Layout>> = { x32: x32(), xair: xair() };

function layoutOf(family: Family): Layout {
  const layout = LAYOUTS[family.id];
  if (!layout) throw new Error(`The scenes of an ${family.name} are not known.`);
  return layout;
}

const built = new WeakMap<Family, ReadonlyMap<string, SceneNode>>();

/** Every line of a complete scene, by its path, modelled or not. */
export function sceneNodes(family: Family): ReadonlyMap<string, SceneNode> {
  const known = built.get(family);
  if (known) return known;
  const owned = (isOwner: (root: string) => boolean): SceneNode[] =>
    [...family.nodes.values()]
      .filter(({ leaves }) => isOwner(leaves[0]?.root ?? ''))
      .map(({ path }) => line(path));
  const layout = layoutOf(family);
  const nodes = [
    ...layout.config,
    ...owned((root) => family.strips.has(root)),
    ...layout.rack,
    ...owned((root) => root.startsWith('/headamp/')),
  ];
  const byPath = new Map(nodes.map((node) => [node.path, node]));
  built.set(family, byPath);
  return byPath;
}

/** Whether a desk with this firmware may lack the line. A version that cannot be read excuses nothing. */
export const mayLack = (family: Family, firmware: string, path: string): boolean =>
  layoutOf(family).additions.some(([paths, since]) => parseFloat(firmware) < since && paths.test(path));

/** The first line of a scene, for a family that has one. */
export const sceneHeader = (family: Family, title: string, firmware: string): string | undefined =>
  layoutOf(family).header?.(title, parseFloat(firmware));
