import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { decodeText } from '../desk/text-decoding.ts';

/** One JSON file, held in memory. */
export interface DataFile<T> {
  read(): T;
  /** The value always holds until the relay stops. False when it could not be saved, which is reported. */
  write(value: T): boolean;
}

export interface DataFileOptions<T> {
  /** "access.json". */
  readonly name: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, T>;
  readonly empty: T;
}

/** Where the relay keeps what must outlast it. */
export interface DataFolder {
  open<T>(options: DataFileOptions<T>): DataFile<T>;
  /** What has gone wrong with its files, as sentences. */
  problems(): string[];
}

const MOST_BYTES = 4 * 1024 * 1024;
const ENVELOPE = v.object({ version: v.pipe(v.number(), v.integer()), data: v.optional(v.unknown()) });

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'it is not a folder',
  EEXIST: 'it is not a folder',
};

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown cause';
const unique = (): string => randomBytes(4).toString('hex');

function load<T>(file: string, options: DataFileOptions<T>): { value: T } | { fault: string } {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile() || stats.size > MOST_BYTES) return { fault: 'is damaged' };
    const { text } = decodeText(fs.readFileSync(file));
    const { version, data } = v.parse(ENVELOPE, JSON.parse(text));
    if (version === options.version) return { value: v.parse(options.schema, data) };
    return { fault: `is from ${version > options.version ? 'a newer' : 'an older'} Faderwire` };
  } catch (error) {
    return { fault: 'syscall' in (error as object) ? 'could not be read' : 'is damaged' };
  }
}

/** Differs whenever the file does; undefined while there is none. */
function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return undefined;
  }
}

function inMemory<T>(value: T): DataFile<T> {
  return {
    read: () => value,
    write(next) {
      value = next;
      return true;
    },
  };
}

function writeAtomically(file: string, text: string): void {
  const temporary = `${file}.${unique()}.tmp`;
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Without `dir`, files live in memory only. The folder is made at the first write. */
export function openDataFolder(dir: string | undefined, log?: (line: string) => void): DataFolder {
  const problems = new Map<string, string>();

  function report(topic: string, sentence: string): void {
    if (problems.get(topic) !== sentence) log?.(sentence);
    problems.set(topic, sentence);
  }

  function unwritable(error: unknown): false {
    const cause = CAUSES[codeOf(error)] ?? codeOf(error);
    report(
      'folder',
      `The data folder ${dir} cannot be written (${cause}), so changes last only until the relay stops; choose another with --data-dir.`,
    );
    return false;
  }

  function setAside(file: string, fault: string): boolean {
    const aside = `${file}.set-aside-${new Date().toISOString().slice(0, 10)}-${unique()}`;
    try {
      fs.renameSync(file, aside);
    } catch (error) {
      return unwritable(error);
    }
    report(file, `${file} ${fault}, so it was set aside as ${path.basename(aside)} and is not in use.`);
    return true;
  }

  function open<T>(file: string, options: DataFileOptions<T>): DataFile<T> {
    let current = options.empty;
    let seen: string | undefined;
    // A file that could be neither used nor moved is never written over.
    let isFree = true;

    // Another relay may share the folder, and what it saved must not be undone from a stale copy.
    function read(): T {
      const stamp = stampOf(file);
      if (stamp === seen) return current;
      seen = stamp;
      const loaded = stamp === undefined ? { value: current } : load(file, options);
      isFree = 'value' in loaded || setAside(file, loaded.fault);
      if ('value' in loaded) current = loaded.value;
      return current;
    }

    function write(data: T): boolean {
      read();
      current = data;
      if (!isFree) return false;
      try {
        fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
        writeAtomically(file, `${JSON.stringify({ version: options.version, data }, null, 2)}\n`);
      } catch (error) {
        return unwritable(error);
      }
      seen = stampOf(file);
      problems.delete('folder');
      return true;
    }

    read();
    return { read, write };
  }

  return {
    problems: () => [...problems.values()],
    open: (options) =>
      dir === undefined ? inMemory(options.empty) : open(path.join(dir, options.name), options),
  };
}
