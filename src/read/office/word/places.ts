/** Gives each paragraph and cell of a Word file the place by which its author can find it. */
import type { DraftPart, DraftText } from '../../../model/draft.js';
import { range, remembered, runsOf } from '../../../model/lists.js';
import type { Place, UnreadPage } from '../../../model/page.js';
import { EMPTY_CELL } from '../../draft/sheet.js';
import { cellText, openingOf, paragraphText } from '../../draft/text.js';
import { READ_PICTURES_AS_PDF } from '../pictures.js';
import type { Content, WordCell, WordParagraph, WordTable } from './content.js';

type Row = WordTable['rows'][number];

export interface NoteReference {
  kind: 'footnote' | 'endnote';
  id: string;
  heading: string | undefined;
}

const MAX_HEADING_LENGTH = 80;

const cellsOf = (row: Row): WordCell[] => [...new Set(row)].filter((cell) => cell !== undefined);
const hasColumns = ({ rows }: WordTable): boolean => rows.some((row) => cellsOf(row).length > 1);

/** A table of one column is only a frame round its paragraphs. */
function withoutFrames(content: Content[]): Content[] {
  return content.flatMap((item) =>
    item.kind === 'table' && !hasColumns(item)
      ? withoutFrames(cellsOf(item.rows.flat()).flatMap((cell) => cell.content))
      : [item],
  );
}

const holdsTable = (cell: WordCell): boolean => withoutFrames(cell.content).some(({ kind }) => kind === 'table');

/** Numbers run on from one call of `place` to the next. */
export class Placer {
  readonly noteReferences: NoteReference[] = [];
  readonly unreadPages: UnreadPage[] = [];
  /** The index of each page's first part among those of the main text, as Word last laid it out. */
  readonly pageStarts = [0];
  private parts: DraftPart[] = [];
  private tableCount = 0;
  private paragraphCount = 0;
  private heading: string | undefined;
  private followsGap = false;

  place(content: Content[], area?: Place['area'], heading?: string): DraftPart[] {
    this.parts = [];
    this.heading = heading;
    this.followsGap = true;
    this.addAll(content, area ? { area } : {});
    return this.parts;
  }

  private underHeading(within: Place): Place {
    return this.heading === undefined ? within : { heading: this.heading, ...within };
  }

  private addAll(content: Content[], within: Place): void {
    for (const item of content) {
      if (item.kind === 'paragraph') this.addParagraph(item, within);
      else if (item.kind === 'table') this.addTable(item, within);
      else if (item.kind === 'text box') this.addApart(item.content, { area: within.area ?? 'text box' });
      else if (item.kind === 'page break') this.startPage(within);
      else if (item.kind === 'unread') this.addUnread(item.what, within);
      else this.noteReferences.push({ ...item, heading: this.heading });
    }
  }

  private addApart(content: Content[], within: Place): void {
    this.followsGap = true;
    this.addAll(content, within);
    this.followsGap = true;
  }

  /** Word marks a typed page break a second time where the new page starts. */
  private startPage({ area }: Place): void {
    const isBlank =
      this.pageStarts.at(-1) === this.parts.length && this.unreadPages.at(-1)?.page !== this.pageStarts.length;
    if (!area && !isBlank) this.pageStarts.push(this.parts.length);
  }

  /** A picture in a header or footer is a letterhead. */
  private addUnread(what: string, { area }: Place): void {
    if (area === 'header' || area === 'footer') return;
    const where = this.heading === undefined ? '' : ` under “${this.heading}”`;
    const reason = `${what}${where} was not read. ${READ_PICTURES_AS_PDF}`;
    const [page, last] = [this.pageStarts.length, this.unreadPages.at(-1)];
    if (last?.reason !== reason || last.page !== page) this.unreadPages.push({ page, reason });
  }

  private addParagraph({ text, isHeading }: WordParagraph, within: Place): void {
    if (text.trim() === '') {
      this.followsGap = true;
      return;
    }
    if (isHeading && !within.area) this.heading = openingOf(text, MAX_HEADING_LENGTH);
    const place = { ...this.underHeading(within), paragraph: ++this.paragraphCount, opening: openingOf(text) };
    this.parts.push({ kind: 'paragraph', content: paragraphText(text, place), isHeading, followsGap: this.followsGap });
    this.followsGap = false;
  }

  /** A row that holds another table only arranges the page, so its cells are read one after the other. */
  private addTable(table: WordTable, { area }: Place): void {
    const within = { ...(area && { area }), table: ++this.tableCount };
    const places = new Map<WordCell, Place>();
    table.rows.forEach((row, rowIndex) => {
      cellsOf(row).forEach((cell, index) => {
        if (!places.has(cell)) places.set(cell, { ...within, row: rowIndex + 1, tableColumn: index + 1 });
      });
    });
    const isFrame = !hasColumns(table);
    const arrangesPage = (row: Row): boolean => isFrame || cellsOf(row).some(holdsTable);
    for (const rows of runsOf(table.rows, (above, below) => arrangesPage(above) === arrangesPage(below))) {
      if (!arrangesPage(rows[0])) this.addGrid(rows, places);
      else for (const cell of cellsOf(rows.flat())) this.addApart(cell.content, places.get(cell) ?? within);
    }
  }

  private addGrid(rows: Row[], places: Map<WordCell, Place>): void {
    const texts = new Map<WordCell, DraftText>();
    const anchored: [Content[], Place][] = [];
    const readCell = (cell: WordCell): DraftText => {
      const [content, place] = [withoutFrames(cell.content), places.get(cell) ?? {}];
      anchored.push([content.filter(({ kind }) => kind !== 'paragraph'), place]);
      const lines = content.flatMap((item) => (item.kind === 'paragraph' ? item.text : []));
      return cellText(lines.join('\n'), this.underHeading(place));
    };
    const columns = range(0, rows.reduce((widest, row) => Math.max(widest, row.length), 0) - 1);
    const grid = rows.map((row) =>
      columns.map((column) => {
        const cell = row[column];
        return cell ? remembered(texts, cell, () => readCell(cell)) : EMPTY_CELL;
      }),
    );
    this.parts.push({ kind: 'table', rows: grid });
    for (const [content, place] of anchored) this.addApart(content, place);
  }
}
