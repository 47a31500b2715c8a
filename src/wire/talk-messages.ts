import { message, type OscMessage } from './osc.ts';

export const TALK = '/relay/talk';

/** Holds a talkback switch open for as long as this client lives and keeps up, or lets go of it. */
export const talkMessage = (address: string, isHeld: boolean): OscMessage =>
  message(TALK, 'si', address, Number(isHeld));
