import type { MeterBank, Rta } from './meters.ts';
import type { Action } from './actions.ts';
import type { SlotList } from './slots.ts';
import type { Read, Spec } from './spec.ts';

export interface Parameter {
  readonly address: string;
  /** The strip, headamp or other unit that owns it: `/ch/01`, `/headamp/000`, `/config`. */
  readonly root: string;
  /** The address below its root: `mix/fader`. */
  readonly key: string;
  /** Its name below its owner's: "EQ band 1 gain". */
  readonly label: string;
  readonly spec: Spec;
  readonly node: DeskNode;
}

/** The leaves that one `/node` request, or one line of a scene, carries, in their order. */
export interface DeskNode {
  readonly path: string;
  readonly leaves: readonly Parameter[];
  /** False where the layout of the text is unknown or disputed: such a node is read a leaf at a time. */
  readonly hasText: boolean;
}

export type StripKind = 'channel' | 'aux' | 'return' | 'bus' | 'fxsend' | 'matrix' | 'main' | 'mono' | 'dca';

/** The addresses of one send. Pan and tap may serve a pair of mixes. */
export interface Send {
  /** The root of the strip that it feeds. */
  readonly target: string;
  readonly level: string;
  readonly on?: string;
  /** The switch of a send that has one only while its tap is a subgroup. */
  readonly subgroupOn?: string;
  readonly pan?: string;
  readonly tap: string;
}

export interface StereoLink {
  /** The link switch. */
  readonly address: string;
  readonly left: string;
  readonly right: string;
}

export interface Strip {
  readonly root: string;
  readonly kind: StripKind;
  /** Its place among its kind, from 1. */
  readonly number: number;
  /** "Channel 3" and "Ch 3". */
  readonly label: string;
  readonly short: string;
  /** The desk's strip id, for meters and the RTA. DCAs have none. */
  readonly id?: number;
  /** One strip that carries two sides. */
  readonly stereo: boolean;
  readonly name: string;
  readonly color: string;
  readonly fader: string;
  readonly on: string;
  readonly solo: string;
  readonly pan?: string;
  /** The node of each EQ band, low to high. */
  readonly bands: readonly string[];
  readonly sends: readonly Send[];
  readonly link?: StereoLink;
}

export interface Bank {
  readonly id: string;
  readonly label: string;
  readonly strips: readonly Strip[];
}

/** Where a strip's signal comes from. */
export interface Input {
  /** "AES50-A 5", "Card 3", "Off". */
  readonly source: string;
  /** The root of the headamp on that path, if it has one. */
  readonly headamp?: string;
  /** The address of a trim that is not on that path. */
  readonly idleTrim?: string;
}

export interface Scene {
  readonly number: number;
  readonly name: string;
  /** The node that holds its name. */
  readonly path: string;
}

/** Which of two disputed orders of a choice a desk uses. With `untold` the choice is shown but never written. */
export type Dialect = 'usual' | 'other' | 'untold';

/** One kind of desk, as data. Everything else asks this, and never which family it is. */
export interface Family {
  readonly id: string;
  readonly name: string;
  readonly port: number;
  /** Whether a client that holds `/xremote` is told of its own writes. */
  readonly echoesWriter: boolean;
  readonly pushSlots: number;
  readonly nodes: ReadonlyMap<string, DeskNode>;
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** Names of the roots that are not strips: "Headamp 036". */
  readonly rootLabels: ReadonlyMap<string, string>;
  readonly strips: ReadonlyMap<string, Strip>;
  readonly banks: readonly Bank[];
  readonly main: Strip;
  readonly meters: readonly MeterBank[];
  readonly rta: Rta;
  readonly actions: ReadonlyMap<string, Action>;
  /** The switch of each mute group. */
  readonly muteGroups: readonly string[];
  /** The switch of each talkback key. */
  readonly talkback?: readonly string[];
  /** The `linkcfg` switch that ties the input stages of a linked pair. */
  readonly inputLink: string;
  /** What it stores and recalls. */
  readonly lists: readonly SlotList[];
  /** Choices whose order sources dispute. Their numbers and their text together tell the desk's dialect. */
  readonly disputed?: readonly string[];
  /** Nodes that this model may not have. Nothing waits for them. */
  readonly mayBeAbsent?: readonly string[];
  /** Leaves whose change hints at a scene recall. */
  readonly recallHints: readonly string[];
  /** The scene that the desk points at, which is no proof that it was loaded. Undefined for none, or unread. */
  currentScene(read: Read): Scene | undefined;
  /** Undefined for a strip without an input stage, and while part of its routing is unread. */
  inputOf(strip: Strip, read: Read): Input | undefined;
  /** Nodes that a change of this address may alter without the desk saying so. */
  followersOf(parameter: Parameter): readonly string[];
}
