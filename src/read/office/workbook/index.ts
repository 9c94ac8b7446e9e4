/** Reads the visible sheets of a workbook. */
import type { DraftParagraph, DraftPart, DraftSheet } from '../../../model/draft.js';
import type { Place, ReadingNote, Source } from '../../../model/page.js';
import { cellsToSheet, type Span } from '../../draft/sheet.js';
import { openingOf, paragraphText } from '../../draft/text.js';
import type { OfficePackage } from '../package.js';
import { hasLargeExtent, READ_PICTURES_AS_PDF } from '../pictures.js';
import { damaged } from '../../refusals.js';
import { childAt, childrenNamed, descendantsNamed, type Element, isTrue } from '../xml.js';
import { readCellStyles } from './formats.js';
import { drawnParagraphToText, marginToText, stringToText } from './strings.js';
import { type Book, parseArea, readWorksheet, type Worksheet } from './worksheet.js';

interface Tab {
  name: string;
  partName: string;
  isVisible: boolean;
}

function openBook(archive: OfficePackage, partName: string, workbook: Element): { book: Book; tabs: Tab[] } {
  const relationships = archive.relationshipsOf(partName);
  const strings: string[] = [];
  archive.relatedXml(relationships, 'sharedStrings', new Map([['si', (item) => strings.push(stringToText(item))]]));
  const book = {
    archive,
    strings,
    styles: readCellStyles(archive.relatedXml(relationships, 'styles')),
    countsFrom1904: isTrue(childAt(workbook, 'workbookPr')?.attributes.date1904),
    asksForCalculation: isTrue(childAt(workbook, 'calcPr')?.attributes.fullCalcOnLoad),
  };
  const partNames = new Map(relationships.map((relationship) => [relationship.id, relationship.partName]));
  const tabs = childrenNamed(childAt(workbook, 'sheets'), 'sheet').map(({ attributes }) => {
    const { name = '', id = '', state = 'visible' } = attributes;
    const sheetPartName = partNames.get(id);
    if (sheetPartName === undefined) throw damaged(`its sheet “${name}” is missing`);
    return { name, partName: sheetPartName, isVisible: state === 'visible' };
  });
  return { book, tabs };
}

function sheetToParts(name: string, { root, cells, hidden }: Worksheet, drawing: Element | undefined): DraftPart[] {
  let paragraphCount = 0;
  const paragraphsOf = (texts: string[], area: Place['area']): DraftParagraph[] =>
    texts
      .filter((text) => text.trim() !== '')
      .map((text, index) => ({
        kind: 'paragraph',
        content: paragraphText(text, { sheet: name, area, paragraph: ++paragraphCount, opening: openingOf(text) }),
        followsGap: index === 0,
      }));
  const boxes = descendantsNamed(drawing, 'txBody').map((box) => childrenNamed(box, 'p').map(drawnParagraphToText));
  return [
    ...paragraphsOf([marginToText(childAt(root, 'headerFooter', 'oddHeader'))], 'header'),
    cellsToSheet(cells, name, hidden),
    ...boxes.flatMap((texts) => paragraphsOf(texts, 'text box')),
    ...paragraphsOf([marginToText(childAt(root, 'headerFooter', 'oddFooter'))], 'footer'),
  ];
}

function unreadReasons(name: string, { uncalculated }: Worksheet, drawing: Element | undefined): string[] {
  const reasons: string[] = [];
  if (uncalculated.length > 0) {
    reasons.push(
      `Formulas on sheet “${name}” have no saved values, the first in ${uncalculated[0]}. Open the workbook in Excel, save it, and audit it again.`,
    );
  }
  if (descendantsNamed(drawing, 'pic').some((picture) => hasLargeExtent(childAt(picture, 'spPr', 'xfrm', 'ext')))) {
    reasons.push(`A picture on sheet “${name}” was not read. ${READ_PICTURES_AS_PDF}`);
  }
  return reasons;
}

/** A result may rest on a hidden number, or a filter may hide the worst row. */
function hiddenNumberNotes({ hiddenCells }: Worksheet): ReadingNote[] {
  const first = hiddenCells.find(({ content }) => /\d/.test(content.text))?.content.place;
  if (!first) return [];
  const message = `Hidden rows or columns hold numbers, the first in ${first.cell}. They were not audited.`;
  return [{ rule: 'hidden-cells', message, ...first }];
}

/** Throws `UnreadableError`. Each visible sheet counts as a page. */
export function readWorkbook(archive: OfficePackage, partName: string, workbook: Element): Source {
  const { book, tabs } = openBook(archive, partName, workbook);
  const sheets = tabs
    .filter(({ isVisible }) => isVisible)
    .map(({ name, partName: sheetPartName }, index) => {
      const worksheet = readWorksheet(book, sheetPartName, name);
      const drawing = archive.relatedXml(archive.relationshipsOf(sheetPartName), 'drawing');
      return {
        parts: sheetToParts(name, worksheet, drawing),
        unread: unreadReasons(name, worksheet, drawing).map((reason) => ({ page: index + 1, reason })),
        notes: hiddenNumberNotes(worksheet),
      };
    });
  return {
    format: 'xlsx',
    pageCount: sheets.length,
    pages: [],
    draft: sheets.flatMap(({ parts }) => parts),
    unreadPages: sheets.flatMap(({ unread }) => unread),
    notes: sheets.flatMap(({ notes }) => notes),
  };
}

/** The cells that a workbook shows as an object in another file: a range of its active sheet. */
export function readShownRange(archive: OfficePackage): DraftSheet | undefined {
  const partName = archive.mainPartName();
  if (partName === undefined) return undefined;
  const workbook = archive.xml(partName);
  const { book, tabs } = openBook(archive, partName, workbook);
  const tab = tabs[Number(childAt(workbook, 'bookViews', 'workbookView')?.attributes.activeTab ?? 0)];
  if (!tab) return undefined;
  const { cells, hidden, uncalculated } = readWorksheet(book, tab.partName, tab.name);
  if (uncalculated.length > 0) return undefined;
  const area = parseArea(childAt(workbook, 'oleSize')?.attributes.ref);
  const overlap = (a: Span, b: Span): boolean => a.first <= b.last && b.first <= a.last;
  const shown = cells.filter(
    ({ rows, columns }) => !area || (overlap(rows, area.rows) && overlap(columns, area.columns)),
  );
  return cellsToSheet(shown, tab.name, hidden);
}
