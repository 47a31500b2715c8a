import type { Family, Parameter, Strip } from '../../desk/family.ts';
import { describeInput, headampOf } from '../../desk/headamps.ts';
import { partnerOf } from '../../desk/links.ts';
import { mixAt, mixesOf, sendTo, switchOf } from '../../desk/mixes.ts';
import { stripTitle, titleInContext } from '../../desk/names.ts';
import { accept, quote, refuse, type Parsed } from '../../desk/parsed.ts';
import type { Read, WireValue } from '../../desk/spec.ts';
import { fitText, formatValue, parseValue } from '../../desk/values.ts';
import type { Change } from '../../store/history.ts';
import { bankPath } from '../mixer/mixer-path.ts';
import { stripPath } from '../strip/strip-path.ts';
import { begins, parametersCalled, parametersOf, stripsCalled, wordsOf } from './matching.ts';

export interface Place {
  readonly label: string;
  readonly path: string;
}

export interface Desk {
  readonly family: Family;
  readonly read: Read;
  readonly views: readonly Place[];
  pagesOf(strip: Strip): readonly { readonly id: string; readonly label: string }[];
}

/** One thing that Enter can do: change values, show a view, or go to a strip's fader. */
export interface Choice {
  readonly text: string;
  readonly note?: string;
  readonly changes?: readonly Change[];
  readonly path?: string;
  readonly root?: string;
  /** False once it would reach other strips than its text names. */
  stillHolds?(): boolean;
}

export interface Plan {
  readonly choices: readonly Choice[];
  /** Whether the first choice may be taken without being picked. */
  readonly isClear: boolean;
  readonly problem?: string;
}

type Outcome = Parsed<Choice>;

export const LONGEST_COMMAND = 80;
const VERBS = ['mute', 'unmute', 'solo', 'unsolo'];

function change({ family, read }: Desk, parameter: Parameter, value: WireValue): Outcome {
  const { address, spec, root, key } = parameter;
  const titleNow = (): string => titleInContext(family, parameter, read, true);
  const [title, now] = [titleNow(), read(address)];
  if (now === undefined) return refuse(`${title} has not been read from the desk yet.`);
  const shown = (each: WireValue): string => (spec.kind === 'text' ? `"${each}"` : formatValue(spec, each));
  const lowCutSwitch = `${root}/preamp/hpon`;
  const switchesOn = key === 'preamp/hpf' && read(lowCutSwitch) === 0;
  const move = now === value ? `stays ${shown(value)}` : `${shown(now)} to ${shown(value)}`;
  const strip = family.strips.get(root);
  const partner = strip && partnerOf(family, strip, read);
  const notes = [
    spec.kind === 'ranged' && spec.law.kind === 'level' && 'Sets this level; it is not a step.',
    partner && `Linked with ${stripTitle(partner, read, true)}.`,
    spec.caution?.(value) && 'Asks first.',
  ];
  return accept({
    text: `${title}: ${move}${switchesOn ? ', and switch it on' : ''}`,
    note: notes.filter(Boolean).join(' '),
    changes: [[address, value], ...(switchesOn ? [[lowCutSwitch, 1] as const] : [])],
    stillHolds: root.startsWith('/headamp/') ? (): boolean => titleNow() === title : undefined,
  });
}

function setting(desk: Desk, parameter: Parameter | undefined, typed: string): Outcome {
  if (!parameter) return refuse('This desk has no such control.');
  const { spec, label } = parameter;
  if (typed === '') return refuse(`Add a value for ${label}.`);
  if (spec.kind === 'text') return change(desk, parameter, fitText(spec, typed));
  if (spec.kind === 'toggle') {
    // "mute on" is the desk's `on` switched off.
    const index = ['off', 'on'].indexOf(typed.toLowerCase());
    if (index < 0) return refuse(`${quote(typed)} is neither on nor off.`);
    return change(desk, parameter, spec.inverted ? 1 - index : index);
  }
  const parsed = parseValue(spec, typed);
  return parsed.ok ? change(desk, parameter, parsed.value) : parsed;
}

const settingAt = (desk: Desk, address: string | undefined, typed: string): Outcome =>
  setting(desk, desk.family.parameters.get(address ?? ''), typed);

function level(desk: Desk, address: string, typed: string): Outcome {
  // "tom 3" more likely means a third tom than +3 dB.
  if (/^\d/.test(typed) && parseFloat(typed.replace(',', '.')) !== 0)
    return refuse(`Give a level its sign: -${typed} or +${typed}.`);
  return settingAt(desk, address, typed);
}

function sending(desk: Desk, strip: Strip, words: readonly string[]): Outcome[] {
  const { family, read } = desk;
  const mixes = mixesOf(family, read);
  for (let cut = words.length; cut > 0; cut--) {
    const named = stripsCalled(family, words.slice(0, cut).join(' '), read).filter(({ found }) =>
      mixAt(mixes, found.root),
    );
    const best = named.filter(({ exact }) => exact === named[0]?.exact);
    const typed = words.slice(cut).join(' ');
    if (best.length === 0) continue;
    return [...new Set(best.flatMap(({ found }) => mixAt(mixes, found.root) ?? []))].map((mix) => {
      const send = sendTo(strip, mix);
      if (!send) return refuse(`${strip.label} has no send to ${mix.label}.`);
      const on = switchOf(family, send, read);
      const isSwitch = on !== undefined && /^(on|off)$/i.test(typed);
      return isSwitch ? settingAt(desk, on, typed) : level(desk, send.level, typed);
    });
  }
  return [refuse('Name a mix and a level, as in "to bus 3 -10".')];
}

function going({ family, read }: Desk, strip: Strip): Outcome[] {
  const title = stripTitle(strip, read, true);
  const mix = mixAt(mixesOf(family, read), strip.root);
  const sends = mix && { text: `Sends on fader: ${title}`, path: bankPath(undefined, mix.master) };
  return [accept({ text: `Go to ${title}`, root: strip.root }), ...(sends ? [accept(sends)] : [])];
}

/** What the words after a strip's name ask of it. */
function outcomesFor(desk: Desk, strip: Strip, words: readonly string[]): Outcome[] {
  const { family, read } = desk;
  const text = words.join(' ');
  const [lower, first] = [text.toLowerCase(), words[0]?.toLowerCase()];
  if (!first) return going(desk, strip);
  if (VERBS.includes(lower))
    return [
      settingAt(desk, lower.endsWith('mute') ? strip.on : strip.solo, /^un/.test(lower) ? 'off' : 'on'),
    ];
  const page = desk.pagesOf(strip).find(({ id, label }) => [id, label.toLowerCase()].includes(lower));
  const title = stripTitle(strip, read, true);
  if (page) return [accept({ text: `Open ${title}: ${page.label}`, path: stripPath(strip, page.id) })];
  if (first === 'to') return sending(desk, strip, words.slice(1));
  if (first === 'solo') return [settingAt(desk, strip.solo, words.slice(1).join(' '))];
  if (/^([-+−.\d]|off$)/.test(first) && !/^48 ?v/.test(lower)) return [level(desk, strip.fader, text)];
  if (/^(gain|phantom|48v)$/.test(first) && !headampOf(family, strip, read))
    return [
      refuse(
        `${title} has no headamp: its source is ${describeInput(family, strip, read) ?? 'not an input'}.`,
      ),
    ];
  const parameters = parametersOf(family, strip, read);
  let refused: Outcome[] | undefined;
  for (let cut = words.length; cut > 0; cut--) {
    const outcomes = parametersCalled(parameters, words.slice(0, cut).join(' '))
      // A range explains a bad number better than the switch of the same name.
      .sort((one, other) => Number(one.spec.kind === 'toggle') - Number(other.spec.kind === 'toggle'))
      .map((parameter) => setting(desk, parameter, words.slice(cut).join(' ')));
    if (outcomes.some(({ ok }) => ok)) return outcomes;
    if (outcomes.length > 0) refused ??= outcomes;
  }
  return refused ?? [refuse(`${title} has nothing called ${quote(words[0] ?? '')}.`)];
}

function stripPlan(desk: Desk, typed: readonly string[]): Plan {
  const [first = '', ...rest] = typed;
  const hasVerb = VERBS.includes(first.toLowerCase());
  if (hasVerb && rest.length === 0)
    return { choices: [], isClear: false, problem: `Name a strip to ${first}.` };
  const words = hasVerb ? rest : typed;
  // The longest run of words that names a strip wins, so "bus 3" is never a level.
  for (let cut = words.length; cut >= (hasVerb ? words.length : 1); cut--) {
    const matches = stripsCalled(desk.family, words.slice(0, cut).join(' '), desk.read);
    if (matches.length === 0) continue;
    const outcomes = matches.map(({ found }) =>
      outcomesFor(desk, found, hasVerb ? [first] : words.slice(cut)),
    );
    const valid = outcomes.map((each) => each.flatMap((outcome) => (outcome.ok ? [outcome.value] : [])));
    const choices = valid.flat();
    const isOneStrip = matches.filter(({ exact }) => exact === matches[0]?.exact).length === 1;
    const refusal = outcomes.flat().find((outcome) => !outcome.ok);
    return {
      choices,
      isClear: !choices[0]?.changes || (isOneStrip && valid[0]?.length === 1),
      problem: choices.length === 0 ? refusal?.reason : undefined,
    };
  }
  return {
    choices: [],
    isClear: false,
    problem: `No strip is called ${quote(hasVerb ? rest.join(' ') : first)}.`,
  };
}

/** Everything that a typed command could mean, with the values that it would write. It changes nothing. */
export function planCommand(desk: Desk, text: string): Plan {
  if (text.length > LONGEST_COMMAND)
    return { choices: [], isClear: false, problem: `A command has at most ${LONGEST_COMMAND} characters.` };
  const words = text.split(/\s+/).filter(Boolean);
  if (words.length === 0) return { choices: [], isClear: false };
  const views = desk.views
    .filter(({ label }) => begins(wordsOf(text), wordsOf(label)))
    .map(({ label, path }) => ({ text: `Open ${label}`, path }));
  const plan = stripPlan(desk, words);
  if (views.length === 0) return plan;
  return { choices: [...plan.choices, ...views], isClear: plan.isClear || plan.choices.length === 0 };
}
