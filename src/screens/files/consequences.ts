// What a person must know before the ticked changes are applied.
import type { Family } from '../../desk/family.ts';
import { stripsOfLink } from '../../desk/links.ts';
import { titleInContext } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';
import { formatValue } from '../../desk/values.ts';
import { reachOf, sideEffectsOf, stageOf } from '../../store/apply-order.ts';
import type { Change } from '../../store/history.ts';
import { counted, partOf, type Difference } from './parts.ts';

export const changesOf = (chosen: readonly Difference[]): Change[] =>
  chosen.map(({ parameter, to }) => [parameter.address, to]);

/** What stereo links will change beyond the chosen differences. */
const throughLinks = (family: Family, chosen: readonly Difference[], read: Read): Difference[] =>
  [...sideEffectsOf(family, new Map(changesOf(chosen)), read)].flatMap(([address, to]) => {
    const [parameter, from] = [family.parameters.get(address), read(address)];
    return parameter && from !== undefined ? [{ parameter, from, to }] : [];
  });

export interface Plan {
  readonly chosen: readonly Difference[];
  /** What stereo links will change besides. */
  readonly linked: readonly Difference[];
  /** Ticked link switches that are left out, because linking would copy gain or 48 V that is not ticked. */
  readonly heldBack: readonly Difference[];
}

export function planOf(
  family: Family,
  differences: readonly Difference[],
  ticked: ReadonlySet<string>,
  read: Read,
): Plan {
  const all = differences.filter(({ parameter }) => ticked.has(partOf(parameter).id));
  const linked = throughLinks(family, all, read);
  const unasked = new Set(
    linked
      .filter(({ parameter }) => partOf(parameter).block.isGuarded && !ticked.has(partOf(parameter).id))
      .map(({ parameter }) => parameter.address),
  );
  const after = readAfter(all, read);
  const heldBack = all.filter(({ parameter, to }) => {
    const [, right] = to === 1 && parameter.root === '/config' ? stripsOfLink(family, parameter.address) : [];
    return (
      right && unasked.size > 0 && reachOf(family, right.root, after).some((address) => unasked.has(address))
    );
  });
  if (heldBack.length === 0) return { chosen: all, linked, heldBack };
  const chosen = all.filter((each) => !heldBack.includes(each));
  return { chosen, linked: throughLinks(family, chosen, read), heldBack };
}

export function readAfter(chosen: readonly Difference[], read: Read): Read {
  const values = new Map(changesOf(chosen));
  return (address) => values.get(address) ?? read(address);
}

export const heldBackWords = ({ heldBack }: Plan): string | undefined =>
  heldBack.length > 0
    ? `Left out: ${heldBack.map(({ parameter }) => parameter.label).join(', ')}. Linking would copy gain or 48 V that is not ticked.`
    : undefined;

const MOST_NAMED = 3;

/** One sentence or two for each thing that can hurt. */
export function cautionsOf(family: Family, plan: Plan, read: Read): string[] {
  const { chosen, linked } = plan;
  const all = [...chosen, ...linked];
  // A headamp is named by the strips that it will feed, as they are called now.
  const routed = readAfter(
    chosen.filter(({ to }) => typeof to === 'number'),
    read,
  );
  const named = (some: readonly Difference[]): string =>
    some
      .slice(0, MOST_NAMED)
      .map(
        ({ parameter, to }) =>
          `${titleInContext(family, parameter, routed, true)} ${formatValue(parameter.spec, to)}`,
      )
      .join(', ') + (some.length > MOST_NAMED ? ` and ${some.length - MOST_NAMED} more` : '');
  const cautionOf = ({ parameter, to }: Difference): string | undefined => parameter.spec.caution?.(to);
  const guarded = ({ parameter }: Difference): boolean => partOf(parameter).block.isGuarded === true;
  const opened = all.filter(
    ({ parameter, to }) =>
      !/\/\d\d\/on$/.test(parameter.address) && stageOf(family, parameter, to) === 'open',
  );
  const risky = chosen.filter((each) => guarded(each) && !cautionOf(each));
  const live = risky.filter(({ parameter }) => /^\/(-|config\/(solo|talk)\/)/.test(parameter.address));
  const inputs = risky.filter((each) => !live.includes(each));
  const unticked = linked.filter(guarded);
  return [
    heldBackWords(plan),
    linked.length > 0 && `Stereo links change ${counted(linked.length, 'more value')}.`,
    unticked.length > 0 && `Not ticked, but among them: ${named(unticked)}.`,
    ...[...new Set(all.map(cautionOf))].map(
      (text) => text && `${named(all.filter((each) => cautionOf(each) === text))}: ${text}`,
    ),
    inputs.length > 0 && `Gain or routing changes: ${named(inputs)}.`,
    live.length > 0 && `Monitor, talkback or desk state changes: ${named(live)}.`,
    opened.length > 0 && `It opens ${counted(opened.length, 'mute')}, last of all.`,
  ].filter((line) => typeof line === 'string');
}
