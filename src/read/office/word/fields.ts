/** A field holds an instruction, which is not shown, and then its last result, which is. */
import { childAt, childrenNamed, type Element, switchAt, valueAt } from '../xml.js';

/** Their result differs from page to page. */
const PAGE_COUNTER = /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|PAGEREF)\b/i;
/** Word draws it from the instruction, and stores no result. */
const EQUATION = /^\s*EQ\b/i;

export const countsPages = (instruction: string): boolean => PAGE_COUNTER.test(instruction);

/** What a tick box or a drop-down list of a form shows. */
export function formFieldText(mark: Element): string {
  const [box, list] = [childAt(mark, 'ffData', 'checkBox'), childAt(mark, 'ffData', 'ddList')];
  if (box) return (switchAt(box, 'checked') ?? switchAt(box, 'default')) ? '☒' : '☐';
  const chosen = Number(valueAt(list, 'result') ?? valueAt(list, 'default') ?? 0);
  return childrenNamed(list, 'listEntry')[chosen]?.attributes.val ?? '';
}

/** Fields nest. */
export class OpenFields {
  private readonly fields: { instruction: string; hasReachedResult: boolean }[] = [];

  get hideText(): boolean {
    return this.fields.some(({ instruction, hasReachedResult }) => !hasReachedResult || countsPages(instruction));
  }

  /** What goes on past it is a result, such as a table of contents, or else was never closed and must hide nothing. */
  endParagraph(): void {
    this.fields.length = 0;
  }

  addInstruction(text: string): void {
    const field = this.fields.at(-1);
    if (field) field.instruction += text;
  }

  /** Takes a `fldChar`, and tells whether it ends an equation. */
  passMark({ attributes: { fldCharType } }: Element): boolean {
    const field = this.fields.at(-1);
    if (fldCharType === 'begin') this.fields.push({ instruction: '', hasReachedResult: false });
    if (fldCharType === 'separate' && field) field.hasReachedResult = true;
    return fldCharType === 'end' && EQUATION.test(this.fields.pop()?.instruction ?? '');
  }
}
