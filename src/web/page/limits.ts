/** The command's limits, as a form. */
import { type AuditOptions, DEFAULT_LIMITS, type Limits } from '../../model/options.js';
import { element } from './dom.js';

export type PageOptions = Required<AuditOptions>;

const LABELS: Record<keyof Limits, string> = {
  maxSeconds: 'Most time for a file (seconds)',
  maxSizeMb: 'Largest file (MB)',
  maxPages: 'Most pages in a PDF',
  maxUnpackedMb: 'Most text in an office file (MB)',
  maxNesting: 'Most brackets inside brackets',
};
const NAMES = Object.keys(LABELS) as (keyof Limits)[];

const form = element<HTMLFormElement>('#limits form');
const field = (name: string): HTMLInputElement => element(`[name=${name}]`, form);

export function offerLimits(): void {
  for (const name of NAMES) {
    const [label, input] = [document.createElement('label'), document.createElement('input')];
    Object.assign(input, { name, type: 'number', min: '1', defaultValue: String(DEFAULT_LIMITS[name]) });
    label.append(LABELS[name], input);
    element('.fields', form).append(label);
  }
  form.addEventListener('change', showLimitsInForce);
}

function limitOf(name: keyof Limits): number {
  const value = Math.round(field(name).valueAsNumber);
  return value >= 1 ? value : DEFAULT_LIMITS[name];
}

/** A field that holds no usable number goes back to its default, in plain sight. */
function showLimitsInForce(): void {
  for (const name of NAMES) field(name).valueAsNumber = limitOf(name);
}

export function chosenOptions(): PageOptions {
  const limits = Object.fromEntries(NAMES.map((name) => [name, limitOf(name)]));
  return { ...DEFAULT_LIMITS, ...limits, ocr: !field('noOcr').checked };
}

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
const SETTINGS_BY_FLAG = new Map([
  ...NAMES.map((name) => [flagOf(name), LABELS[name]] as const),
  ['--no-ocr', element('.choice', form).textContent.trim()],
]);

/** A message about a limit names the command's flag. The page's user needs the name of the setting. */
export function withSettingsNamed(message: string): string {
  return message.replace(/--[a-z-]+/g, (flag) => {
    const label = SETTINGS_BY_FLAG.get(flag);
    return label ? `the setting “${label}”` : flag;
  });
}
