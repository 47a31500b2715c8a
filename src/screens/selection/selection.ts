import { create } from 'zustand';

/** The addresses of the faders that move together. */
export const useSelection = create<{ readonly addresses: readonly string[] }>(() => ({ addresses: [] }));

/** Without `isIn`, the fader changes sides. */
export function select(address: string | undefined, isIn?: boolean): void {
  const { addresses } = useSelection.getState();
  if (address === undefined || addresses.includes(address) === isIn) return;
  const others = addresses.filter((each) => each !== address);
  useSelection.setState({ addresses: others.length < addresses.length ? others : [...others, address] });
}

export const clearSelection = (): void => useSelection.setState({ addresses: [] });
