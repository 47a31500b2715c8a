// A file's text as lines and a header, before any desk is thought of.
import { splitTokens } from '../node-text.ts';
import { quote } from '../parsed.ts';

export interface FileLine {
  /** From 1. */
  readonly line: number;
  /** With its leading slash, which a file may leave out. */
  readonly path: string;
  readonly hasSlash: boolean;
  readonly tokens: readonly string[];
  readonly text: string;
}

export interface Problem {
  readonly line: number;
  readonly reason: string;
}

export interface Header {
  readonly kind: 'scene' | 'snippet' | 'preset';
  readonly title?: string;
}

const LONGEST_LINE = 4096;

/** Lines at the even places and their ends at the odd ones, so that joining gives the text again. */
export const splitLines = (text: string): string[] => text.split(/(\r*\n|\r)/);

/** Without the zeros or the end-of-file mark that some tools leave behind. */
export function unpadded(line: string): string {
  let end = line.length;
  while (end > 0 && ' \t\0\x1a'.includes(line.charAt(end - 1))) end -= 1;
  return line.slice(0, end);
}

function headerOf(tokens: readonly string[]): Header {
  const [first = '', second = ''] = tokens;
  const title =
    tokens
      .find((token) => /^".*"$/.test(token))
      ?.slice(1, -1)
      .trim() || undefined;
  if (/^\d+$/.test(first)) return { kind: 'preset', title };
  return { kind: /^-?\d+$/.test(second) ? 'snippet' : 'scene', title };
}

export function readLines(text: string): { header?: Header; lines: FileLine[]; problems: Problem[] } {
  const lines: FileLine[] = [];
  const problems: Problem[] = [];
  let header: Header | undefined;
  for (const [index, raw] of splitLines(text).entries()) {
    const [line, content] = [index / 2 + 1, unpadded(raw).trim()];
    if (content === '') continue;
    if (content.length > LONGEST_LINE) {
      problems.push({
        line,
        reason: `${quote(content.slice(0, 60))} is over ${LONGEST_LINE} characters long`,
      });
      continue;
    }
    const [head = '', ...tokens] = splitTokens(content);
    const hasSlash = head.startsWith('/');
    if (/^#\d+\.\d+#$/.test(head)) header ??= headerOf(tokens);
    else if (!head.startsWith('#'))
      lines.push({ line, path: hasSlash ? head : `/${head}`, hasSlash, tokens, text: content });
  }
  return { header, lines, problems };
}
