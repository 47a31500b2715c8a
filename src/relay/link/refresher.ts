import { specOf, typed } from '../../desk/effects/typed.ts';
import type { DeskNode, Parameter } from '../../desk/family.ts';
import { parseNodeLine } from '../../desk/node-text.ts';
import type { WireValue } from '../../desk/spec.ts';
import { checkReport } from '../../desk/values.ts';
import { clock } from './clock.ts';
import type { Mirror } from './mirror.ts';
import type { Lane, Reader } from './reader.ts';

/** Brings parts of the mirror up to date. */
export interface Refresher {
  /** False when the desk did not answer. */
  leaf(parameter: Parameter, lane: Lane, attempts?: number): Promise<boolean>;
  /** Reads a node's text, and gives the leaves that it left in doubt; undefined when the desk did not answer. */
  text(node: DeskNode, lane: Lane, attempts: number): Promise<readonly Parameter[] | undefined>;
  /** The text, then each doubtful leaf in binary. */
  node(node: DeskNode, lane: Lane): Promise<void>;
}

// With a fifth of the datagrams lost each way, eight attempts miss three questions in ten thousand.
const ATTEMPTS = 8;

export function createRefresher(
  mirror: Mirror,
  reader: Reader,
  isBeingWritten: (address: string) => boolean,
): Refresher {
  function learn(parameter: Parameter, value: WireValue | undefined, askedAt: number): void {
    const { address, spec } = parameter;
    if (spec.follows && isBeingWritten(spec.follows.type)) return;
    if (value === undefined || isBeingWritten(address) || mirror.touchedSince(address, askedAt)) return;
    mirror.set(parameter, value);
  }

  /** An effect's parameters are believed only when its type, read after them, is still the same. */
  async function askUnderType(
    { spec: { follows } }: Parameter,
    ...question: Parameters<Reader['ask']>
  ): ReturnType<Reader['ask']> {
    const type = follows && mirror.family.parameters.get(follows.type);
    if (!type) return reader.ask(...question);
    const readType = (): Promise<boolean> => refresher.leaf(type, question[2], question[3]);
    if (mirror.read(type.address) === undefined && !(await readType())) return undefined;
    const answer = await reader.ask(...question);
    return answer && (await readType()) ? answer : undefined;
  }

  const refresher: Refresher = {
    async leaf(parameter, lane, attempts = ATTEMPTS) {
      const wantedAt = clock.now();
      const answer = await askUnderType(parameter, 'leaf', parameter.address, lane, attempts);
      if (!answer) return false;
      // The question was already in flight, so its answer may be older than the reason for asking.
      if (answer.askedAt < wantedAt) return refresher.leaf(parameter, lane, attempts);
      learn(parameter, checkReport(typed(parameter, mirror.read).spec, answer.value), answer.askedAt);
      return true;
    },
    async text(node, lane, attempts) {
      const [first] = node.leaves;
      if (!first || !node.hasText) return node.leaves;
      const answer = await askUnderType(first, 'node', node.path, lane, attempts);
      if (!answer) return reader.lacksText() ? node.leaves : undefined;
      const { fields, problem } = parseNodeLine(mirror.family, String(answer.value), mirror.read);
      // One token out of place may have shifted its neighbours too.
      if (problem || fields.length === 0) return node.leaves.filter((leaf) => specOf(leaf, mirror.read));
      for (const { parameter, value, exact } of fields) if (exact) learn(parameter, value, answer.askedAt);
      return fields.filter(({ exact }) => !exact).map(({ parameter }) => parameter);
    },
    async node(node, lane) {
      const doubtful = (await refresher.text(node, lane, ATTEMPTS)) ?? node.leaves;
      await Promise.all(doubtful.map((parameter) => refresher.leaf(parameter, lane)));
    },
  };
  return refresher;
}
