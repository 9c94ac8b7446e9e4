/** The text in a workbook: strings in cells, text boxes, and the header and footer of a printed sheet. */
import { equationToText } from '../equations.js';
import { asDrawnIn, type Run, runsToText, scriptOf } from '../runs.js';
import { childAt, type Element, shownChildren, switchAt, valueAt } from '../xml.js';

/** A character that XML can't hold, such as `_x000D_`. */
const ESCAPED_CHARACTER = /_x([\dA-F]{4})_/gi;
/** A font, a colour, a size, or one letter for a section, a style or a page number. */
const MARGIN_CODE = /&(?:"[^"]*"|K[\dA-F]{2}[-+\dA-F]{4}|\d+|.)/gi;
const MARGIN_CODE_TEXTS: Partial<Record<string, string>> = { '&&': '&', '&L': '\t', '&C': '\t', '&R': '\t' };

export function unescaped(text: string): string {
  return text.replace(ESCAPED_CHARACTER, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** `item` is a shared or inline string. Its guide to pronunciation is left out. */
export function stringToText(item: Element): string {
  const runs = item.children.flatMap((child): Run[] => {
    if (child.name === 't') return [{ text: unescaped(child.text) }];
    if (child.name !== 'r' || switchAt(child, 'rPr', 'strike')) return [];
    const text = asDrawnIn(valueAt(child, 'rPr', 'rFont'), unescaped(childAt(child, 't')?.text ?? ''));
    return [{ text, script: scriptOf(valueAt(child, 'rPr', 'vertAlign')) }];
  });
  return runsToText(runs);
}

function drawnRun(element: Element): Run {
  if (element.name === 'br') return { text: '\n' };
  if (element.name === 'm') return { text: shownChildren(element).map(equationToText).join('') };
  const properties = childAt(element, 'rPr');
  const rise = parseFloat(properties?.attributes.baseline ?? '0');
  const text = asDrawnIn(childAt(properties, 'latin')?.attributes.typeface, childAt(element, 't')?.text ?? '');
  return rise === 0 ? { text } : { text, script: rise > 0 ? 'superscript' : 'subscript' };
}

/** `paragraph` stands in a text box. */
export function drawnParagraphToText(paragraph: Element): string {
  return runsToText(paragraph.children.map(drawnRun));
}

export function marginToText(margin: Element | undefined): string {
  return unescaped(margin?.text ?? '').replace(MARGIN_CODE, (code) => MARGIN_CODE_TEXTS[code] ?? '');
}
