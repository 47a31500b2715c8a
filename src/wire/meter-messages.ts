import { METER_TOPICS, type MeterBank, type MeterTopic } from '../desk/meters.ts';
import { message, type OscMessage } from './osc.ts';

/** A client sends 1 or 0 here to start or stop a topic, and its frames come back as blobs. */
export const meterAddress = (topic: MeterTopic): string => `/relay/meters/${topic}`;

export const watchMessage = (topic: MeterTopic, wanted: boolean): OscMessage =>
  message(meterAddress(topic), 'i', Number(wanted));

/** One handler for each topic's address, as entries for a dispatch table. */
export const meterHandlers = <Handler>(handlerOf: (topic: MeterTopic) => Handler): [string, Handler][] =>
  METER_TOPICS.map((topic) => [meterAddress(topic), handlerOf(topic)]);

/** Starts or renews a bank's 10 s lease at the desk. */
export const bankRequest = ({ address, args }: MeterBank): OscMessage =>
  message('/meters', `s${'i'.repeat(args.length)}`, address, ...args);
