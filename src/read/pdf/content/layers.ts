/** Tells which optional content a viewer shows when it opens the file. */
import type { PdfFile } from '../document.js';
import type { Dict } from '../library/internals.js';
import { asDict, asName, listAt } from '../library/objects.js';

const MAX_EXPRESSION_DEPTH = 16;

const POLICIES: Record<string, (states: boolean[]) => boolean> = {
  AllOn: (states) => !states.includes(false),
  AnyOn: (states) => states.includes(true),
  AnyOff: (states) => states.includes(false),
  AllOff: (states) => !states.includes(true),
};
const POLICY_OF_OPERATOR: Record<string, string> = { And: 'AllOn', Or: 'AnyOn', Not: 'AllOff' };

export class Layers {
  private readonly isOnByDefault: boolean;
  private readonly turnedOn: Set<unknown>;
  private readonly turnedOff: Set<unknown>;

  constructor(private readonly file: PdfFile) {
    const settings = asDict(asDict(file.catalog.get('OCProperties'))?.get('D'));
    this.isOnByDefault = asName(settings?.get('BaseState')) !== 'OFF';
    this.turnedOn = new Set(listAt(settings, 'ON'));
    this.turnedOff = new Set(listAt(settings, 'OFF'));
  }

  /** `entry` is a layer, a condition on several layers, or nothing. */
  hides(entry: unknown): boolean {
    const dict = asDict(entry);
    if (!dict) return false;
    if (asName(dict.get('Type')) !== 'OCMD') return !this.isOn(dict);
    if (dict.has('VE')) return !this.holds(dict.get('VE'), MAX_EXPRESSION_DEPTH);
    return !this.meets(asName(dict.get('P')) ?? 'AnyOn', listAt(dict, 'OCGs'), 1);
  }

  private isOn(layer: Dict): boolean {
    const onScreen = asName(asDict(asDict(layer.get('Usage'))?.get('View'))?.get('ViewState'));
    return onScreen !== 'OFF' && !this.turnedOff.has(layer) && (this.isOnByDefault || this.turnedOn.has(layer));
  }

  private holds(entry: unknown, depthLeft: number): boolean {
    const expression = this.file.document.xref.fetchIfRef(entry);
    const layer = asDict(expression);
    if (layer) return this.isOn(layer);
    if (!Array.isArray(expression) || depthLeft === 0) return true;
    const [operator, ...operands] = expression as unknown[];
    return this.meets(POLICY_OF_OPERATOR[asName(operator) ?? ''] ?? '', operands, depthLeft - 1);
  }

  private meets(policy: string, operands: unknown[], depthLeft: number): boolean {
    const states = operands.filter((operand) => operand).map((operand) => this.holds(operand, depthLeft));
    return states.length === 0 || (POLICIES[policy]?.(states) ?? true);
  }
}
