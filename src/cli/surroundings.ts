import type { DeskTarget } from '../relay/desks/address.ts';

export interface NetworkAddress {
  readonly address: string;
  readonly netmask: string;
  readonly family: string;
  readonly internal: boolean;
}

/** All that a command knows of the machine it runs on. */
export interface Surroundings {
  print(text: string): void;
  warn(text: string): void;
  readonly colour: boolean;
  readonly pageDir: string;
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
