import type { DeskNode, Family, Parameter } from '../../desk/family.ts';
import { createTokenBucket } from '../token-bucket.ts';
import { clock } from './clock.ts';
import type { Refresher } from './refresher.ts';

/** Keeps re-reading the desk at a gentle pace, because pushes get lost or never come. */
export interface Sweep {
  /** Checks a pushed value once its pushes stop: the last of them may have been lost or overtaken. */
  recheck(parameter: Parameter): void;
  close(): void;
}

export interface SweepOptions {
  readonly family: Family;
  readonly refresher: Refresher;
  /** Writes or more urgent reads are waiting. */
  mustWait(): boolean;
  /** Someone is moving a control. */
  isWriting(): boolean;
}

interface Job {
  readonly target: Parameter | DeskNode;
  readonly failures: number;
}

const READS_PER_SECOND = 280;
const TICK_MS = 20;
const URGENT_ROUND_MS = 2000;
const QUIET_MS = 250;
const RETRIES = 5;

const jobsOf = (targets: Iterable<Parameter | DeskNode>): Job[] =>
  Array.from(targets, (target) => ({ target, failures: 0 })).reverse();

function urgentTargets(family: Family): (Parameter | DeskNode)[] {
  const strips = [...family.strips.values()];
  const leaves = (addresses: readonly string[]): Parameter[] =>
    addresses.flatMap((address) => family.parameters.get(address) ?? []);
  const switches = leaves([...family.muteGroups, family.main.solo]).map(({ node }) => node);
  return [
    ...leaves([
      ...strips.flatMap(({ fader, on }) => [fader, on]),
      ...family.recallHints,
      ...(family.talkback ?? []),
    ]),
    ...new Set(switches.filter(({ hasText }) => hasText)),
  ];
}

export function startSweep({ family, refresher, mustWait, isWriting }: SweepOptions): Sweep {
  const budget = createTokenBucket(READS_PER_SECOND, 12);
  const budgetWhileWriting = createTokenBucket(140, 6);
  const urgentRound = urgentTargets(family);
  const urgentPace = createTokenBucket((urgentRound.length * 1000) / URGENT_ROUND_MS, 8);
  const fullRound = [...family.nodes.values()].flatMap((node): readonly (Parameter | DeskNode)[] =>
    node.hasText ? [node] : node.leaves,
  );
  const inUrgentRound = new Set(urgentRound);
  const pushedAt = new Map<Parameter, number>();
  // Stacks, so that a retry or a doubtful leaf goes next.
  const urgent: Job[] = [];
  const urgentRetries: Job[] = [];
  const rest: Job[] = [];

  async function run({ target, failures }: Job, retries: Job[]): Promise<void> {
    const doubtful =
      'leaves' in target
        ? await refresher.text(target, 'paced', 1)
        : (await refresher.leaf(target, 'paced', 1)) && [];
    if (doubtful) rest.push(...jobsOf(doubtful.filter((leaf) => !inUrgentRound.has(leaf))));
    else if (failures < RETRIES) retries.push({ target, failures: failures + 1 });
  }

  function take(stack: Job[], round: readonly (Parameter | DeskNode)[]): Job {
    if (stack.length === 0) stack.push(...jobsOf(round));
    return stack.pop() as Job;
  }

  function tick(): void {
    const [oldest] = pushedAt;
    if (oldest && clock.now() - oldest[1] > QUIET_MS) {
      pushedAt.delete(oldest[0]);
      rest.push({ target: oldest[0], failures: 0 });
    }
    while (!mustWait() && budget.take()) {
      const retry = urgentRetries.pop();
      if (retry) void run(retry, urgentRetries);
      else if (urgentPace.take()) void run(take(urgent, urgentRound), urgentRetries);
      else if (!isWriting() || budgetWhileWriting.take()) void run(take(rest, fullRound), rest);
      else return;
    }
  }

  const timer = setInterval(tick, TICK_MS);
  return {
    recheck(parameter) {
      pushedAt.delete(parameter);
      pushedAt.set(parameter, clock.now());
    },
    close: () => clearInterval(timer),
  };
}
