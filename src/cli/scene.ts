import { randomUUID } from 'node:crypto';
import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { quoteName, type SceneFile } from '../desk/files/scene-file.ts';
import { quote } from '../desk/parsed.ts';
import type { DeskTarget } from '../relay/desks/address.ts';
import { readDeskScene } from '../relay/files/desk-scene.ts';
import { parseDesk } from './flags.ts';
import { addressOf } from './listening.ts';
import { printable } from './printable.ts';
import { comparison, counted, listing } from './scene-listing.ts';
import { fileError, readFileAt } from './scene-source.ts';
import type { Surroundings } from './surroundings.ts';

function failOnBadLines(files: readonly SceneFile[], { warn }: Surroundings): void {
  const bad = files.flatMap(({ name, problems }) =>
    problems.map(({ line, reason }) => printable(`${name}, line ${line}: ${reason}.`)),
  );
  if (bad.length === 0) return;
  warn(bad.join('\n'));
  throw new Error(`The result leaves out ${counted(bad.length, 'bad line')}.`);
}

/** JSON escapes only the first 32 control codes, and a terminal obeys others too. */
const jsonOf = ({ values }: SceneFile): string =>
  JSON.stringify(
    Object.fromEntries([...values].map(([address, { value }]) => [address, value])),
    null,
    2,
  ).replace(/[\x7f-\x9f]/g, (code) => `\\u00${code.charCodeAt(0).toString(16)}`);

async function show(name: string, json: boolean, surroundings: Surroundings): Promise<void> {
  const file = await readFileAt(name);
  surroundings.print(json ? jsonOf(file) : listing(file).map(printable).join('\n'));
  failOnBadLines([file], surroundings);
}

async function diff(first: string, second: string, surroundings: Surroundings): Promise<void> {
  // A snippet may suit either family, so the second file gets to decide when it suits only one.
  const alone = await readFileAt(second);
  const before = await readFileAt(first, alone.family).catch(() => readFileAt(first));
  const after = before.family === alone.family ? alone : await readFileAt(second, before.family);
  surroundings.print(comparison(before, after).map(printable).join('\n'));
  failOnBadLines([before, after], surroundings);
}

/** The real place of a file that may be written. An empty one, as `mktemp` makes, has nothing to lose. */
async function targetOf(name: string, force: boolean): Promise<string> {
  const existing = await stat(name).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new Error(`${quoteName(name)} is not a file, so give a file's name.`);
  if (existing && existing.size > 0 && !force)
    throw new Error(
      `${quoteName(name)} already exists, so choose another name or add --force to replace it.`,
    );
  const target = existing ? await realpath(name) : name;
  await access(path.dirname(target), constants.W_OK).catch((cause: unknown) => {
    throw fileError('write', name, cause);
  });
  return target;
}

async function save(
  name: string,
  flags: { desk: DeskTarget; force?: true },
  surroundings: Surroundings,
): Promise<void> {
  const { desk, force = false } = flags;
  await targetOf(name, force);
  const ip = await addressOf(desk.host, '--desk', surroundings);
  const scene = await readDeskScene(ip, desk.port, path.parse(name).name);
  // Asked again, since reading the desk takes a while.
  const target = await targetOf(name, force);
  const temporary = path.join(path.dirname(target), `.${randomUUID()}.part`);
  try {
    await writeFile(temporary, scene.bytes, { flag: 'wx', flush: true });
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true });
    throw fileError('write', name, cause);
  }
  surroundings.print(`Saved ${scene.lineCount} lines from ${quote(scene.desk.name)} to ${quoteName(name)}.`);
}

export function addScene(program: Command, surroundings: Surroundings): void {
  const scene = program.command('scene').description('show, compare and save scene files');
  scene
    .command('show')
    .description('list the values in a .scn, .snp or .chn file')
    .argument('<file>')
    .option('--json', 'print one object, from address to wire value')
    .action((name: string, { json = false }: { json?: boolean }) => show(name, json, surroundings));
  scene
    .command('diff')
    .description('say in words what changes from one file to another')
    .argument('<a>')
    .argument('<b>')
    .action((first: string, second: string) => diff(first, second, surroundings));
  scene
    .command('save')
    .description('save a desk as a complete .scn file')
    .argument('<file>')
    .requiredOption('--desk <host[:port]>', 'the desk to read', parseDesk)
    .option('--force', 'replace the file if it exists')
    .action((name: string, flags: { desk: DeskTarget; force?: true }) => save(name, flags, surroundings));
  scene.allowExcessArguments().action(() => {
    throw new Error('The scene command takes show, diff or save, so see "faderwire scene --help".');
  });
}
