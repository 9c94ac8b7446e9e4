import { UnreadableError } from '../model/errors.js';

export function damaged(detail: string): UnreadableError {
  return new UnreadableError(
    `The file is damaged: ${detail}. Get a new copy, or open it in Word or Excel, let that repair it, and save it.`,
  );
}

export function truncated(): UnreadableError {
  return new UnreadableError(
    'The file is truncated: its end is missing, as after an interrupted download. Download or copy it again.',
  );
}

export function unpacksPastLimit(maxUnpackedMb: number): UnreadableError {
  return new UnreadableError(
    `The file unpacks to more than the limit of ${maxUnpackedMb} MB. Save the exposure calculation on its own, or raise --max-unpacked-mb.`,
  );
}

export function unreadFormat(kind: string, advice: string): UnreadableError {
  return new UnreadableError(`The file is ${kind}, which rfaudit doesn't read. ${advice}`);
}
