import type { DeskTarget } from '../relay/desks/address.ts';
import type { NetworkAddress } from '../relay/web/addresses.ts';

/** All that a command knows of the machine it runs on. */
export interface Surroundings {
  print(text: string): void;
  warn(text: string): void;
  readonly colour: boolean;
  /** Whether `print` goes to a person, and not to a file or a service's log. */
  readonly isTerminal: boolean;
  readonly pageDir: string;
  /** The data folder when --data-dir names none. */
  readonly dataDir: string;
  /** The IPv4 address of a host. */
  resolve(host: string): Promise<string>;
  interfaces(): NetworkAddress[];
  /** Where a search for desks asks. */
  discoveryTargets(): DeskTarget[];
  /** Reads a line from a person at the terminal, if there is one. Undefined once the input has ended. */
  ask?(prompt: string): Promise<string | undefined>;
  /** Starts listening for Ctrl+C or a request to terminate, and settles at the first. */
  interrupted(): Promise<void>;
}
