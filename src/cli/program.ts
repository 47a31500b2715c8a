import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addConvert } from './convert.ts';
import { addInvite } from './invite.ts';
import { printable } from './printable.ts';
import { addScene } from './scene.ts';
import { addServe } from './serve.ts';
import { addSimulate } from './simulate.ts';
import type { Surroundings } from './surroundings.ts';

function createProgram(surroundings: Surroundings): Command {
  const program = new Command('faderwire')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => surroundings.print(text.trimEnd()),
      writeErr: (text) => surroundings.warn(text.trimEnd()),
      outputError: () => undefined,
    })
    .hook('preSubcommand', (_, command) => {
      if (program.options.some((option) => program.getOptionValueSource(option.attributeName()) === 'cli')) {
        throw new Error(`Flags before "${command.name()}" would be ignored, so put them after it.`);
      }
    });
  addSimulate(program, surroundings);
  addConvert(program, surroundings);
  addScene(program, surroundings);
  addInvite(program, surroundings);
  addServe(program, surroundings);
  return program;
}

function usageSentence(error: CommanderError, command: string): string {
  const [problem = '', hint = ''] = error.message.replace(/^error: /, '').split('\n');
  const nearest = /Did you mean (?:one of )?(.+)\?/.exec(hint)?.[1];
  const advice = nearest ? `try ${nearest} or see` : 'see';
  const clause = problem
    .replace(/\.$/, '')
    .replace(/\. (\w)/, (_, first: string) => `: ${first.toLowerCase()}`);
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}, so ${advice} "${command} --help".`;
}

/** Runs `faderwire ARGS` to its end and gives the exit code. Whatever goes wrong becomes one line. */
export async function runCommand(args: readonly string[], surroundings: Surroundings): Promise<number> {
  const program = createProgram(surroundings);
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const named = program.commands.find((command) => command.name() === args[0]);
    const sentence =
      error instanceof CommanderError
        ? usageSentence(error, named ? `faderwire ${named.name()}` : 'faderwire')
        : error instanceof Error
          ? error.message
          : String(error);
    surroundings.warn(printable(sentence));
    return 1;
  }
}
