// What a person must know before the ticked changes are applied.
import type { Family } from '../../desk/family.ts';
import { titleInContext } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';
import { formatValue } from '../../desk/values.ts';
import { sideEffectsOf, stageOf } from '../../store/apply-order.ts';
import type { Change } from '../../store/history.ts';
import { counted, partOf, type Difference } from './parts.ts';

export const changesOf = (chosen: readonly Difference[]): Change[] =>
  chosen.map(({ parameter, to }) => [parameter.address, to]);

/** What stereo links will change beyond the chosen differences. */
export const throughLinks = (family: Family, chosen: readonly Difference[], read: Read): Difference[] =>
  [...sideEffectsOf(family, new Map(changesOf(chosen)), read)].flatMap(([address, to]) => {
    const [parameter, from] = [family.parameters.get(address), read(address)];
    return parameter && from !== undefined ? [{ parameter, from, to }] : [];
  });

const MOST_NAMED = 3;

/** One sentence or two for each thing that can hurt. */
export function cautionsOf(
  family: Family,
  chosen: readonly Difference[],
  linked: readonly Difference[],
  read: Read,
): string[] {
  const all = [...chosen, ...linked];
  const routed: Read = (address) =>
    chosen.find(({ parameter }) => parameter.address === address)?.to ?? read(address);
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
  const inputs = chosen.filter((each) => guarded(each) && !cautionOf(each));
  const unticked = linked.filter(guarded);
  return [
    linked.length > 0 && `Stereo links change ${counted(linked.length, 'more value')}.`,
    unticked.length > 0 && `Not ticked, but among them: ${named(unticked)}.`,
    ...[...new Set(all.map(cautionOf))].map(
      (text) => text && `${named(all.filter((each) => cautionOf(each) === text))}: ${text}`,
    ),
    inputs.length > 0 && `Gain or routing changes: ${named(inputs)}.`,
    opened.length > 0 && `It opens ${counted(opened.length, 'mute')}, last of all.`,
  ].filter((line) => typeof line === 'string');
}
