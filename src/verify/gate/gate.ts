/** The one way to an accusation. Every mismatch and every objection passes here, and leaves with its proof. */
import type { Proof } from '../../model/result.js';
import type { Value } from '../ledger/value.js';
import type { Uncertainty } from './reasons.js';

/** What is known for and against a charge. */
export interface Evidence {
  /** Nothing is proved while one of these holds. */
  bars: Uncertainty[];
  /** The proofs whose conditions are met, `closed` aside. */
  proofs: Exclude<Proof, 'closed'>[];
  /** What keeps the case from being closed by its labels alone. */
  openings: Uncertainty[];
}

export type Ruling = { proof: Proof; uncertainty?: undefined } | { proof?: undefined; uncertainty: Uncertainty };

export function gate({ bars: [bar], proofs: [proof], openings: [opening] }: Evidence): Ruling {
  if (bar) return { uncertainty: bar };
  if (proof) return { proof };
  return opening ? { uncertainty: opening } : { proof: 'closed' };
}

/** The keys whose condition holds, in the order given. */
export const thoseThatHold = <Key extends string>(conditions: Partial<Record<Key, boolean | undefined>>): Key[] =>
  (Object.keys(conditions) as Key[]).filter((key) => conditions[key]);

/** Below this, what OCR read may be the error. */
const SURE_READING = 0.85;

export const isUnsurelyRead = ({ quantity }: Value): boolean => (quantity.ocrConfidence ?? 1) < SURE_READING;
