import { nodeReplyLine, nodeRequest } from '../../wire/desk-messages.ts';
import { message, type OscMessage, type OscValue } from '../../wire/osc.ts';
import { clock } from './clock.ts';

/**
 * Who goes first: read-backs of writes, then what a mixer page shows, then the rest. A `paced` question leaves at once
 * and takes no place in flight: its asker keeps to a rate, and lost ones would otherwise hold up everybody.
 */
export type Lane = 'now' | 'soon' | 'later' | 'paced';

export interface Answer {
  /** A leaf's argument, or a node's line of text. */
  readonly value: OscValue | undefined;
  /** When the question first left. The answer is at least that new. */
  readonly askedAt: number;
}

export interface Reader {
  /** Resolves with undefined when every attempt went unanswered. */
  ask(kind: 'node' | 'leaf', path: string, lane: Lane, attempts: number): Promise<Answer | undefined>;
  /** True when the message answered an open question. */
  receive(message: OscMessage): boolean;
  /** The desk has ignored so many requests for node text, and answered none, that no more are sent. */
  lacksText(): boolean;
  /** Whether questions are waiting for a place in flight. */
  isBusy(): boolean;
  close(): void;
}

interface Question {
  readonly key: string;
  readonly request: OscMessage;
  readonly answer: Promise<Answer | undefined>;
  readonly resolve: (answer: Answer | undefined) => void;
  attempts: number;
  sent: number;
  askedAt: number;
  timer?: NodeJS.Timeout;
}

const IN_FLIGHT = 20;
const LONGEST_WAIT_MS = 800;
// Five rounds, which take about 2 s. Emulators and bridges may know only leaves.
const MOST_IGNORED_NODES = 5 * IN_FLIGHT;

/** Asks the desk questions, a bounded number at a time, and asks again when one is lost. */
export function createReader(send: (message: OscMessage) => void): Reader {
  const open = new Map<string, Question>();
  const lanes = { now: new Set<Question>(), soon: new Set<Question>(), later: new Set<Question>() };
  const queues = Object.values(lanes);
  const inFlight = new Set<Question>();
  let roundTrip = 60;
  let closed = false;
  let ignoredNodes = 0;
  let hasGivenText = false;

  const lacksText = (): boolean => !hasGivenText && ignoredNodes >= MOST_IGNORED_NODES;
  const isForText = ({ request }: Question): boolean => request.address === '/node';

  function giveUpText(): void {
    const questions = [...open.values()].filter(isForText);
    for (const queue of queues) for (const question of questions) queue.delete(question);
    for (const question of questions) finish(question, undefined);
  }

  function transmit(question: Question): void {
    const wait = Math.min(LONGEST_WAIT_MS, (3 * roundTrip + 40) * 1.25 ** question.sent++);
    question.timer = setTimeout(() => {
      if (isForText(question)) ignoredNodes++;
      if (isForText(question) && lacksText()) giveUpText();
      else if (question.sent < question.attempts) transmit(question);
      else finish(question, undefined);
    }, wait);
    send(question.request);
  }

  function start(question: Question): void {
    for (const queue of queues) queue.delete(question);
    question.askedAt = clock.now();
    transmit(question);
  }

  function fill(): void {
    for (const queue of queues) {
      for (const question of queue) {
        if (inFlight.size >= IN_FLIGHT) return;
        inFlight.add(question);
        start(question);
      }
    }
  }

  function finish(question: Question, answer: Answer | undefined): void {
    clearTimeout(question.timer);
    open.delete(question.key);
    inFlight.delete(question);
    question.resolve(answer);
    fill();
  }

  return {
    ask(kind, path, lane, attempts) {
      if (closed || (kind === 'node' && lacksText())) return Promise.resolve(undefined);
      const key = kind + path;
      let question = open.get(key);
      if (!question) {
        let resolve: Question['resolve'] = () => undefined;
        const answer = new Promise<Answer | undefined>((done) => (resolve = done));
        const request = kind === 'node' ? nodeRequest(path) : message(path);
        question = { key, request, answer, resolve, attempts, sent: 0, askedAt: 0 };
        open.set(key, question);
      }
      question.attempts = Math.max(question.attempts, question.sent + attempts);
      if (question.sent === 0) {
        if (lane === 'paced') start(question);
        else lanes[lane].add(question);
      }
      fill();
      return question.answer;
    },
    receive(reply) {
      const line = nodeReplyLine(reply);
      hasGivenText ||= line !== undefined;
      const key = line === undefined ? `leaf${reply.address}` : `node/${/^\/?(\S*)/.exec(line)?.[1]}`;
      const question = open.get(key);
      if (!question?.sent) {
        // Most likely the answer to a question that was given up or repeated too early.
        roundTrip = Math.min(LONGEST_WAIT_MS, roundTrip * 1.25 + 1);
        return false;
      }
      if (question.sent === 1) roundTrip += (clock.now() - question.askedAt - roundTrip) / 8;
      finish(question, { value: line ?? reply.args[0], askedAt: question.askedAt });
      return true;
    },
    lacksText,
    isBusy: () => queues.some(({ size }) => size > 0),
    close() {
      closed = true;
      for (const queue of queues) queue.clear();
      for (const question of open.values()) finish(question, undefined);
    },
  };
}
