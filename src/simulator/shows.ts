import { printNodeLine } from '../desk/node-text.ts';
import { slotNode, X32_POINTER } from '../desk/x32/show.ts';
import { LAST_SNAPSHOT, NEXT_NAME, snapshotName } from '../desk/xair/snapshots.ts';
import { message, type OscMessage } from '../wire/osc.ts';
import { capture, demoScenes, onChannels, restore, type Stored } from './scene-store.ts';
import type { DeskState } from './state.ts';

/** A desk's stored scenes. It gives the replies to a request of its own, and undefined for any other. */
export type Show = (request: OscMessage) => OscMessage[] | undefined;

const nodeReply = (line: string): OscMessage => message('node', 's', `${line}\n`);

const DEMO_SNIPPETS = [
  { name: 'Drums out', stored: new Map(onChannels(1, 8, 'mix/on', 0)) },
  { name: 'Drums in', stored: new Map(onChannels(1, 8, 'mix/on', 1)) },
];
const DEMO_CUES = [
  { numb: 100, name: 'House open', scene: 1, snippet: -1 },
  { numb: 200, name: 'Band on', scene: 2, snippet: -1 },
  { numb: 210, name: 'Ballad', scene: -1, snippet: 0 },
  { numb: 300, name: 'Last song', scene: 4, snippet: 1 },
];

export function x32Show(state: DeskState, demo: boolean): Show {
  const scenes = new Map<number, Stored>();
  const [snippets, cues] = demo ? [DEMO_SNIPPETS, DEMO_CUES] : [[], []];

  function save(number: number, name: string, notes: string, stored: Stored): boolean {
    const path = slotNode('scene', number);
    if (!state.family.nodes.has(path)) return false;
    scenes.set(number, stored);
    state.write(`${path}/name`, name);
    state.write(`${path}/notes`, notes);
    state.write(`${path}/hasdata`, 1);
    return true;
  }
  if (demo) demoScenes(state).forEach(({ name, notes, stored }, number) => save(number, name, notes, stored));

  /** `list` is the value of `show_control` under which the pointer follows. */
  function recall(list: number, number: number, ...parts: (Stored | undefined)[]): boolean {
    const found = parts.filter((part) => part !== undefined);
    for (const part of found) restore(state, part);
    if (found.length > 0 && state.read('/-prefs/show_control') === list) state.write(X32_POINTER, number);
    return found.length > 0;
  }

  function lineOf(kind: string, number: number): string {
    const path = slotNode(kind, number);
    const [cue, snippet, node] = [cues[number], snippets[number], state.family.nodes.get(path)];
    if (node) return printNodeLine(node, state.read) ?? path;
    if (kind === 'snippet') return `${path} ${snippet ? `"${snippet.name}" 4096 255 0 0 1` : '"" 0 0 0 0 0'}`;
    return `${path} ${cue ? `${cue.numb} "${cue.name}" 0 ${cue.scene} ${cue.snippet}` : '0 "" 0 -1 -1'} 0 1 0 0`;
  }

  function rename(number: number, name: string): boolean {
    if (scenes.has(number)) state.write(`${slotNode('scene', number)}/name`, name);
    return scenes.has(number);
  }

  return ({ address, types, args }) => {
    const [first, slot] = [Number(args[0]), Number(args[1])];
    const receipt = (work: () => boolean): OscMessage[] => [
      message(address, 'si', String(args[0]), Number(args[0] === 'scene' && work())),
    ];
    switch (`${address} ${types}`) {
      case '/node s': {
        const [, kind, number] = /^-show\/showfile\/(cue|snippet)\/(0\d\d)$/.exec(String(args[0])) ?? [];
        return kind ? [nodeReply(lineOf(kind, Number(number)))] : undefined;
      }
      case '/showdump ':
        return Object.entries({ cue: cues, scene: scenes, snippet: snippets }).flatMap(([kind, used]) =>
          [...used.keys()].sort((a, b) => a - b).map((number) => nodeReply(lineOf(kind, number))),
        );
      case '/save siss':
        return receipt(() => save(slot, String(args[2]), String(args[3]), capture(state)));
      case '/rename sis':
        return receipt(() => rename(slot, String(args[2])));
      case '/load si':
        return receipt(() => recall(1, slot, scenes.get(slot)));
      case '/-action/goscene i':
        recall(1, first, scenes.get(first));
        return [];
      case '/-action/gosnippet i':
        recall(2, first, snippets[first]?.stored);
        return [];
      case '/-action/gocue i': {
        const cue = cues[first];
        if (cue) recall(0, first, scenes.get(cue.scene), snippets[cue.snippet]?.stored);
        return [];
      }
      default:
        return undefined;
    }
  };
}

export function xairShow(state: DeskState, demo: boolean): Show {
  const snapshots = new Map<number, Stored>();
  for (const [index, { name, stored }] of (demo ? demoScenes(state) : []).entries()) {
    snapshots.set(index + 1, stored);
    state.write(snapshotName(index + 1), name);
  }
  return ({ address, types, args }) => {
    const number = Number(args[0]);
    if (types !== 'i' || !['/-snap/load', '/-snap/save'].includes(address)) return undefined;
    if (!state.family.parameters.has(snapshotName(number))) return [];
    const stored = snapshots.get(number);
    if (address === '/-snap/save') {
      snapshots.set(number, capture(state));
      state.write(snapshotName(number), state.read(NEXT_NAME) ?? '');
    } else if (stored) {
      restore(state, stored);
      state.write(NEXT_NAME, state.read(snapshotName(number)) ?? '');
    } else return [];
    state.write(LAST_SNAPSHOT, number);
    return [];
  };
}
