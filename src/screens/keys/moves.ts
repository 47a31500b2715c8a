// Moving about: between strips, banks, mixes and pages. Nothing here writes to the desk.
import type { Family, Strip } from '../../desk/family.ts';
import { bankPath, lastMixerPath } from '../mixer/mixer-path.ts';
import { stripPath } from '../strip/strip-path.ts';
import { focusStrip, land, lastRoot } from './focus.ts';
import * as surface from './surface.ts';

const rowInView = (): HTMLElement[] =>
  surface.stripsInView().filter((strip) => !strip.closest('[aria-label="Master"]'));

export function backToMixer(): void {
  if (!surface.isMixerInView()) surface.show(lastMixerPath());
}

/** Shows a bank, with the focus at a place in its row. False when there is no such bank. */
export function showBank(index: number, place = 0): boolean {
  const link = surface.bankLinks()[index];
  if (!link) return false;
  surface.show(link.hash.slice(1));
  const row = rowInView();
  focusStrip(row.at(Math.min(place, row.length - 1)) ?? surface.masterInView());
  return true;
}

/** Shows a strip's fader, or in sends on fader its send to that mix if it has one. */
export function goToStrip(family: Family, root: string): void {
  backToMixer();
  if (!surface.stripInView(root)) {
    const holds = (strips: readonly Strip[]): boolean => strips.some((strip) => strip.root === root);
    const send = family.strips.get(root)?.sends.find(({ target }) => target === surface.mixInView());
    const bank = family.banks.find(({ strips }) => holds(strips));
    surface.show(bankPath(bank?.id, send && family.strips.get(send.target)));
  }
  land(root);
}

export function stepAcross(direction: 1 | -1): void {
  const from = surface.stripAround(document.activeElement);
  if (!from) return land();
  const [strips, row] = [surface.stripsInView(), rowInView()];
  const leavesRow =
    (row.length === 0 || from === row.at(direction > 0 ? -1 : 0)) && surface.all('[data-spill]').length === 0;
  if (leavesRow && showBank(surface.currentBank() + direction, direction > 0 ? 0 : -1)) return;
  focusStrip(strips[strips.indexOf(from) + direction]);
}

export function stepPage(family: Family, direction: 1 | -1): void {
  const strips = [...family.strips.values()];
  const next = strips[strips.findIndex(({ root }) => root === surface.stripOfPage()) + direction];
  if (!next) return;
  const wasOnStrip = surface.stripAround(document.activeElement);
  surface.show(stripPath(next));
  if (!wasOnStrip || !focusStrip(surface.stripsInView()[0])) land();
}

/** Shows the bank's sends to a mix, or without one its own faders. The focus stays on its strip. */
export function showMix(master: Strip | undefined): void {
  const root = lastRoot();
  backToMixer();
  const link = surface.bankLinks()[surface.currentBank()];
  const bank = link?.hash.slice(1).replace(/\/sends\/.*/, '') ?? '';
  surface.show(`${bank}${master ? bankPath(undefined, master) : ''}` || '/');
  land(root);
}
