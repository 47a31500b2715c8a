import { flushSync } from 'react-dom';
import { CLEAR_SOLO } from '../../desk/actions.ts';
import type { Family, Strip } from '../../desk/family.ts';
import { mixesOf } from '../../desk/mixes.ts';
import { switchOf } from '../../desk/mixes.ts';
import { parameterTitle, stripTitle } from '../../desk/names.ts';
import type { Mixer } from '../../store/mixer.ts';
import { isLocked } from '../../store/state.ts';
import { clearSelection, select, useSelection } from '../selection/selection.ts';
import { pagesOf } from '../strip/pages.ts';
import { stripPath } from '../strip/strip-path.ts';
import { focusStrip, land, lastRoot } from './focus.ts';
import type { KeyId } from './key-table.ts';
import { backToMixer, goToStrip, showBank, showMix, stepAcross, stepPage } from './moves.ts';
import { openOverlay, speak } from './overlay.ts';
import * as surface from './surface.ts';

/** False leaves the key to the browser. */
type Action = (index: number) => unknown;

const PEAK_FLOOR_DB = -90;
const directionOf = (index: number): 1 | -1 => (index === 0 ? -1 : 1);
const focused = (): HTMLElement | undefined => surface.stripAround(document.activeElement);
const focusedLevel = (): string | undefined => surface.faderOf(focused())?.dataset.address;

let lastMix: string | undefined;

export function actionsFor(mixer: Mixer, family: Family): Record<KeyId, Action> {
  const { read } = mixer;

  /** With no strip in focus the key only shows where it would act: it never guesses. */
  const onStrip =
    (act: (strip: Strip) => void): Action =>
    () => {
      const strip = family.strips.get(focused()?.dataset.strip ?? surface.stripOfPage() ?? '');
      if (strip) return act(strip);
      return surface.isMixerInView() && land();
    };

  function flip(address: string, words: readonly [off: string, on: string], title: string): void {
    const value = read(address);
    if (value === undefined || isLocked(mixer.store.getState()))
      return mixer.notify('Nothing was changed: the desk is offline, or has not been read yet.', 'warning');
    if (mixer.set(address, value === 1 ? 0 : 1)) speak(`${title} ${words[value === 1 ? 0 : 1]}`);
  }

  const page = (id: string): Action =>
    onStrip((strip) => {
      if (!pagesOf(strip, family).some((each) => each.id === id))
        return mixer.notify(`${strip.label} has no such page.`);
      surface.show(stripPath(strip, id));
      land();
    });

  function stepMix(direction: 1 | -1): void {
    const masters = mixesOf(family, read).map(({ master }) => master);
    const now = masters.findIndex(({ root }) => root === surface.mixInView());
    const next = masters.at(now < 0 ? Math.min(0, direction) : (now + direction) % masters.length);
    lastMix = next?.root;
    showMix(next);
  }

  function toMixer(): void {
    const root = surface.stripOfPage() ?? lastRoot();
    if (root) return goToStrip(family, root);
    backToMixer();
    land();
  }

  function step(index: number): unknown {
    if (surface.isMixerInView()) return stepAcross(directionOf(index));
    return surface.stripOfPage() !== undefined && stepPage(family, directionOf(index));
  }

  return {
    across: (index) => (surface.isMixerInView() || focused() !== undefined) && step(index),
    neighbour: step,
    level(index) {
      if (!focused()) return surface.isMixerInView() && land();
      const fader = surface.faderOf(focused());
      if (!fader || fader.disabled || fader === document.activeElement) return true;
      fader.focus();
      const key = index === 0 ? 'ArrowUp' : 'ArrowDown';
      return fader.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })) || true;
    },
    mute: onStrip((strip) => {
      const send = strip.sends.find(({ level }) => level === focusedLevel());
      if (!send) return flip(strip.on, ['muted', 'unmuted'], stripTitle(strip, read));
      const parameter = family.parameters.get(switchOf(family, send, read) ?? '');
      if (!parameter) return mixer.notify('This send has no switch.');
      flip(parameter.address, ['off', 'on'], parameterTitle(family, parameter, read).replace(/ (on)?$/, ''));
    }),
    solo: onStrip((strip) => flip(strip.solo, ['solo off', 'solo on'], stripTitle(strip, read))),
    peak: onStrip((strip) => {
      const peak = mixer.meters.peakOf(strip);
      const words =
        peak === undefined
          ? 'no meter'
          : peak <= PEAK_FLOOR_DB
            ? 'no signal'
            : `peak ${Math.round(peak)} dBFS`;
      mixer.notify(`${stripTitle(strip, read)}: ${words}`, 'info', 'peak');
    }),
    master: () => focusStrip(surface.masterInView()),
    extend(index) {
      if (!surface.isMixerInView()) return false;
      select(focusedLevel(), true);
      stepAcross(directionOf(index));
      return select(focusedLevel(), true);
    },
    select: () => surface.isMixerInView() && (focused() ? select(focusedLevel()) : land()),
    leave() {
      if (useSelection.getState().addresses.length > 0) return clearSelection();
      if (surface.stripOfPage()) return toMixer();
      return surface.all('[data-sends], [data-spill]').length > 0 && showMix(undefined);
    },
    input: page('input'),
    gate: page('gate'),
    eq: page('eq'),
    dyn: page('dyn'),
    sends: page('sends'),
    groups: page('groups'),
    mixer: toMixer,
    bank(index) {
      backToMixer();
      showBank(index);
    },
    nextBank(index) {
      backToMixer();
      const count = surface.bankLinks().length;
      showBank((surface.currentBank() + directionOf(index) + count) % count);
    },
    sendsOnFader() {
      const shown = surface.mixInView();
      lastMix = shown ?? lastMix;
      showMix(shown ? undefined : (family.strips.get(lastMix ?? '') ?? mixesOf(family, read)[0]?.master));
    },
    nextMix: (index) => stepMix(directionOf(index)),
    // At once, so that the very next key is typed into it.
    palette: () => flushSync(() => openOverlay('palette')),
    help: () => openOverlay('keys'),
    undo: () => mixer.undo(),
    redo: () => mixer.redo(),
    clearSolo() {
      if (mixer.act(CLEAR_SOLO.address, 1)) speak('Solo cleared');
      else mixer.notify('Solo cannot be cleared from here now.', 'warning');
    },
  };
}
