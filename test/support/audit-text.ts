import type { AuditOptions } from '../../src/model/options.js';
import type { DocumentResult, Outcome } from '../../src/model/result.js';
import { auditBytes, extractBytes } from '../../src/pipeline/audit.js';

const NAME = 'exhibit.txt';

export const auditText = (text: string, options?: AuditOptions) => auditBytes(Buffer.from(text), NAME, options);
export const extractText = async (text: string) => (await extractBytes(Buffer.from(text), NAME)).extraction;

type Judged = Pick<DocumentResult, 'checks'>;

export const checksWith = (outcome: Outcome, { checks }: Judged) => checks.filter((check) => check.outcome === outcome);
export const statedWith = (outcome: Outcome, result: Judged) =>
  checksWith(outcome, result).map(({ stated }) => stated.text);
export const checkOn = (text: string, { checks }: Judged) => checks.find(({ stated }) => stated.text === text);

/** A Markdown table from rows whose cells are parted by ` | `. */
export function table(header: string, ...rows: string[]) {
  const divider = header.replace(/[^|]+/g, ' --- ').trim();
  return [header, divider, ...rows].map((row) => `| ${row} |`).join('\n');
}

const exhibitOpening =
  (method: string) =>
  (...paragraphs: string[]) =>
    `${['RF exposure evaluation', method, ...paragraphs].join('\n\n')}\n`;

/** Each sets paragraphs under a title and a sentence that names the method. */
export const exclusionExhibit = exhibitOpening('We apply the SAR test exclusion of KDB 447498 D01 v06.');
export const mpeExhibit = exhibitOpening('We compare the power density with the MPE limits of 47 CFR 1.1310.');
export const pthExhibit = exhibitOpening('We apply the SAR-based exemption of 47 CFR 1.1307(b)(3)(i)(B).');
export const erpExhibit = exhibitOpening('We apply the MPE-based exemption of 47 CFR 1.1307(b)(3)(i)(C).');
export const exhibitUnder = (rule: string, ...paragraphs: string[]) =>
  exhibitOpening(`We apply ${rule}.`)(...paragraphs);

export const exclusionTable = (...rows: string[]) =>
  table(
    'Mode | Frequency (MHz) | Power (dBm) | Power (mW) | Distance (mm) | Calculated value | Limit | Verdict',
    ...rows,
  );

export const mpeTable = (...rows: string[]) =>
  table(
    'Mode | Frequency (MHz) | Power (dBm) | Power (mW) | Antenna gain (dBi) | Antenna gain (numeric) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) | Verdict',
    ...rows,
  );
