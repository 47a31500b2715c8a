import type { DeskNode, Family } from '../../desk/family.ts';
import type { Refresher } from './refresher.ts';

/** The nodes that a mixer page needs before it is usable: names, faders, mutes, solos, links and groups. */
export function overviewNodes(family: Family): Set<DeskNode> {
  const addresses = [...family.strips.values()].flatMap(({ root, name, fader, solo, link }) => [
    name,
    fader,
    solo,
    link?.address ?? '',
    `${root}/grp/dca`,
  ]);
  return new Set(
    [...addresses, ...family.muteGroups].flatMap((each) => family.parameters.get(each)?.node ?? []),
  );
}

const ATTEMPTS_IF_ABSENT = 6;

/** Takes no place in flight, which a node that never answers would hold for seconds. */
async function readIfPresent(node: DeskNode, refresher: Refresher): Promise<void> {
  const doubtful = await refresher.text(node, 'paced', ATTEMPTS_IF_ABSENT);
  for (const parameter of doubtful ?? []) void refresher.leaf(parameter, 'later');
}

/** Reads the whole desk, overview first. */
export async function readEverything(
  family: Family,
  refresher: Refresher,
  onProgress: (share: number) => void = () => undefined,
): Promise<void> {
  const overview = overviewNodes(family);
  const rest = [...family.nodes.values()].filter((node) => !overview.has(node));
  let done = 0;
  async function read(node: DeskNode): Promise<void> {
    // These jump the line, so they wait for the overview.
    if (family.mayBeAbsent?.includes(node.path)) void overviewRead.then(() => readIfPresent(node, refresher));
    else await refresher.node(node, overview.has(node) ? 'soon' : 'later');
    onProgress(++done / family.nodes.size);
  }
  const overviewRead = Promise.all([...overview].map(read));
  await Promise.all([overviewRead, ...rest.map(read)]);
}
