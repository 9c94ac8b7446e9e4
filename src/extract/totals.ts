/** Reads what a table says of its own sums: a column named by its parts, and a closing row. */
import type { Quantity, Role } from '../model/records.js';
import type { Column } from './columns.js';
import { cuesIn } from './cues.js';
import { assign } from './quantities.js';

const TOTAL_ROLES: Partial<Record<Role, Role>> = { ratio: 'ratio-sum', sar: 'sar-sum', 'estimated-sar': 'sar-sum' };
const KEY = String.raw`\(?([A-H1-9①-⑨])\)?`;
export const NAMED_BY_PARTS = new RegExp(String.raw`(?<![\w.])${KEY}(?:\s?\+\s?${KEY})+(?![\w.])`);

/** For a heading such as `A+B+C` or `(1)+(2)`, the earlier columns whose headings carry those keys. */
export function partsOf(column: Column, columns: readonly Column[]): number[] {
  const keys = NAMED_BY_PARTS.exec(column.label)?.[0].match(/[^\s+()]/g) ?? [];
  const earlier = columns.slice(0, columns.indexOf(column));
  const carries = ({ label, header }: Column, key: string): boolean =>
    !NAMED_BY_PARTS.test(label) &&
    (label.includes(`(${key})`) || header.some(({ text }) => text.split('\n').some((line) => line.trim() === key)));
  const parts = keys.map((key) => earlier.findIndex((each) => carries(each, key)));
  return parts.includes(-1) ? [] : parts;
}

/** Gives a sum the equation that its heading stands for. */
export function readSum(total: Quantity | undefined, addends: readonly (Quantity | undefined)[]): void {
  const [first] = addends;
  if (!total || !first || total.equation || addends.includes(undefined)) return;
  total.equation = addends.map((addend) => `{${addend?.id}}`).join(' + ');
  const role = TOTAL_ROLES[first.role];
  if (role) assign(total, { role });
}

/** A closing row such as "Total" or "Limit" changes what the numbers in it are. */
export function applyRowLabel(name: string, values: readonly Quantity[]): void {
  const own = values.filter(({ tags }) => !tags.includes('spread'));
  const cues = cuesIn(name);
  // A total of the frequencies is a spreadsheet's total of every column, and no channel.
  const addsEverything = /^(?:grand )?(?:total|sum)s?:?$/i.test(name) && own.some(({ role }) => role === 'frequency');
  if (!addsEverything && own.some(({ role }) => role === 'frequency' || role === 'power')) return;
  for (const quantity of own) {
    const total = TOTAL_ROLES[quantity.role];
    if (total && cues.has('sum')) assign(quantity, { role: total, otherRoles: [quantity.role] });
    // A row's own label outweighs the heading of a column that its one number has slipped into.
    else if (own.length === 1 && cues.has('sum') && cues.has('ratio'))
      Object.assign(quantity, {
        role: 'ratio-sum',
        unit: quantity.unit === '%' ? '%' : undefined,
        otherRoles: undefined,
      });
    else if (addsEverything) assign(quantity, { role: 'other', aside: 'total' });
    else if (total && cues.has('limit'))
      assign(quantity, { role: total === 'ratio-sum' ? 'ratio-limit' : 'sar-limit' });
  }
}
