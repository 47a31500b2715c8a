import { isIPv4 } from 'node:net';
import { quote } from '../desk/parsed.ts';
import { parseDesk, type DeskTarget } from '../relay/desks/address.ts';
import type { Desks } from '../relay/desks/desks.ts';
import type { FoundDesk } from '../wire/desk-choice.ts';
import { printable } from './printable.ts';
import type { NetworkAddress } from '../relay/web/addresses.ts';
import type { Surroundings } from './surroundings.ts';

function broadcastOf({ address, netmask }: NetworkAddress): string {
  const mask = netmask.split('.').map(Number);
  return address
    .split('.')
    .map((part, index) => Number(part) | (255 - (mask[index] ?? 255)))
    .join('.');
}

/** The `listed` targets if the variable is set, even to nothing; otherwise every network's broadcast address. */
export function discoveryTargets(
  listed: string | undefined,
  interfaces: readonly NetworkAddress[],
): DeskTarget[] {
  if (listed !== undefined) {
    try {
      return listed
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(parseDesk);
    } catch (cause) {
      throw new Error(`In FADERWIRE_DISCOVERY_TARGETS, ${(cause as Error).message}`, { cause });
    }
  }
  // 255.255.255.255 leaves by one interface only, and the desk is often on the other.
  const subnets = interfaces.filter(({ address, internal }) => !internal && isIPv4(address)).map(broadcastOf);
  return [...new Set(['255.255.255.255', ...subnets])].map((host) => ({ host }));
}

const lineOf = ({ name, model, firmware, address }: FoundDesk, index: number): string =>
  printable(`  ${index + 1}. ${quote(name)}, ${model} ${firmware}, at ${address}`);

function addressFor(answer: string, found: readonly FoundDesk[]): string {
  const address = /^\d+$/.test(answer) ? found[Number(answer) - 1]?.address : answer;
  if (address === undefined) throw new Error(`There is no desk ${quote(answer)} in the list.`);
  return address;
}

/** Lists the desks that answer, and uses the only one or the one that the person chooses. */
export async function discover(desks: Desks, { print, warn, ask }: Surroundings): Promise<void> {
  // Once someone has chosen on the page, a stray line in the terminal must not take the desk away.
  const isOpen = (): boolean => desks.status().address === '';
  const adopt = async (address: string): Promise<void> => {
    if (!isOpen()) return print('A desk has been chosen on the page meanwhile, and stays in use.');
    await desks.choose({ address });
    print(`Using the desk at ${desks.status().address}.`);
  };

  const found = await desks.find();
  const none = 'No desk answered. Check that it is on, and on the same network as this computer.';
  print(found.length > 0 ? ['Desks that answered:', ...found.map(lineOf)].join('\n') : none);
  if (found[0] && found.length === 1) return adopt(found[0].address);
  print('Choose a desk on the page, under Desk in the menu.');
  while (ask && isOpen()) {
    const answer = await ask(`Or type its ${found.length > 0 ? 'number or ' : ''}address here: `);
    if (answer === undefined) return;
    try {
      if (answer.trim()) await adopt(addressFor(answer.trim(), found));
    } catch (error) {
      warn(printable((error as Error).message));
    }
  }
}
