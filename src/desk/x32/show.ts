import { recallAction, type Action } from '../actions.ts';
import type { Scene } from '../family.ts';
import { splitTokens } from '../node-text.ts';
import type { Slot, SlotList } from '../slots.ts';
import { choice, integer, mask, readOnly, text, type Read } from '../spec.ts';
import { leafByLeaf, node, times, type RootRow } from '../table.ts';
import { fitText } from '../values.ts';

const SLOTS = 100;
const SCENE_LIST = 1;
export const X32_POINTER = '/-show/prepos/current';

const slotPath = (number: number, kind = 'scene'): string =>
  `showfile/${kind}/${String(number).padStart(3, '0')}`;
export const slotNode = (kind: string, number: number): string => `/-show/${slotPath(number, kind)}`;

export const showRows = (): RootRow[] => [
  {
    root: '/-show',
    nodes: [
      leafByLeaf(node('prepos', '', { current: readOnly(integer('current scene', -1, 499)) })),
      ...times(SLOTS, (place) =>
        node(slotPath(place - 1), `scene ${place - 1}`, {
          name: readOnly(text('name', 32)),
          notes: readOnly(text('notes', 64)),
          safes: readOnly(mask('safes', 9)),
          hasdata: readOnly(integer('in use', 0, 1)),
        }),
      ),
    ],
  },
  {
    root: '/-prefs',
    nodes: [
      leafByLeaf(
        node('', '', {
          show_control: readOnly(choice('show control', ['CUES', 'SCENES', 'SNIPPETS'], SCENE_LIST)),
        }),
      ),
    ],
  },
];

export function currentScene(read: Read): Scene | undefined {
  const number = read(X32_POINTER);
  // The same number counts cues or snippets when the desk is set to step through those.
  if (typeof number !== 'number' || read('/-prefs/show_control') !== SCENE_LIST) return undefined;
  const path = `/-show/${slotPath(number)}`;
  const name = read(`${path}/name`);
  return typeof name === 'string' ? { number, name, path } : undefined;
}

const NAME = text('name', 16);
const NOTES = text('notes', 64);
const KIND_AND_SLOT = [text('kind', 5), integer('scene', 0, SLOTS - 1)];

const sceneAction = (address: string, label: string, ...texts: Action['args']): Action => ({
  address,
  label,
  kind: 'scene',
  args: [...KIND_AND_SLOT, ...texts],
  alters: [],
  slotNode: (args) => slotNode('scene', Number(args[1])),
});

export const showActions = (): Action[] => [
  ...['scene', 'snippet', 'cue'].map((kind) => recallAction(`/-action/go${kind}`, kind, 0, SLOTS - 1)),
  { ...sceneAction('/load', 'Recall scene'), recalls: true },
  sceneAction('/save', 'Save scene', NAME, NOTES),
  sceneAction('/rename', 'Rename scene', NAME),
];

/** `control` is the value of `show_control` under which the desk's pointer counts this list. */
function list(
  id: string,
  title: string,
  control: number,
  fields: number,
  parse: (tokens: string[]) => Omit<Slot, 'number'>,
): SlotList {
  return {
    id,
    title,
    root: '/-show',
    numbers: times(SLOTS, (place) => place - 1),
    recall: `/-action/go${id}`,
    question: (number) => ['node', slotNode(id, number)],
    pointer: (read) => (read('/-prefs/show_control') === control ? X32_POINTER : undefined),
    slotOf(number, line) {
      const tokens = splitTokens(line)
        .slice(1)
        .map((token) => token.replace(/^"|"$/g, ''));
      return tokens.length < fields ? undefined : { number, ...parse(tokens) };
    },
  };
}

/** 10327 is cue 103.2.7, and 200 is cue 2. */
const cueNumber = (numb: number): string =>
  `${Math.floor(numb / 100)}.${Math.floor(numb / 10) % 10}.${numb % 10}`.replace(/(\.0)+$/, '');

export const showLists = (): SlotList[] => [
  {
    ...list('scene', 'Scenes', SCENE_LIST, 4, ([name = '', notes, , used]) => ({
      name,
      notes,
      used: used === '1',
    })),
    editing: {
      name: NAME,
      savePoints: false,
      save: ({ number, notes = '' }, name) => [['/save', 'scene', number, name, fitText(NOTES, notes)]],
      rename: ({ number }, name) => [['/rename', 'scene', number, name]],
    },
  },
  list('snippet', 'Snippets', 2, 6, ([name = '', , , , , used]) => ({ name, used: used === '1' })),
  // A cue has no flag for being in use.
  list('cue', 'Cues', 0, 5, ([numb, name = '', skip, scene, snippet]) => ({
    name,
    shown: cueNumber(Number(numb)),
    used: Number(numb) > 0 || name !== '',
    skip: skip === '1',
    notes: [`Scene ${scene}`, `Snippet ${snippet}`].filter((part) => !part.endsWith('-1')).join(', '),
  })),
];
