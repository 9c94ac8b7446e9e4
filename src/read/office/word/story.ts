/** Reads one flow of text in a Word file: its body, a header, a footer or a note. */
import { equationToText } from '../equations.js';
import { hasLargeExtent, hasLargeStyle } from '../pictures.js';
import { asDrawnIn, type Run, runsToText, symbolToText } from '../runs.js';
import { childAt, descendantsNamed, type Element, switchAt } from '../xml.js';
import type { Content } from './content.js';
import { countsPages, formFieldText, OpenFields } from './fields.js';
import { contentOf, marksRemoval } from './markup.js';
import type { RunFormat, Styles } from './styles.js';
import { readTable } from './tables.js';

export interface StoryContext {
  styles: Styles;
  /** The cells that an embedded workbook shows, by the id of its relationship. */
  embeddedTables: ReadonlyMap<string, Content>;
}

/** A paragraph so far, and what is anchored in it. */
interface Gathered {
  runs: (Run & { isBold?: boolean })[];
  anchored: Content[];
  /** A page started at or in it when Word last laid it out. */
  startsPage?: boolean;
}

const CHARACTERS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }));
const MAX_BOLD_HEADING_LENGTH = 80;
const STATES_SOMETHING = /[=\t\n]|: *\S|\.$/;
const EQUATION_PROGRAM = /^Equation|MathType/i;

/** Many authors make a heading by setting a short line in bold. */
function looksLikeHeading(text: string, { runs }: Gathered): boolean {
  const isBold = runs.every((run) => run.isBold || run.text.trim() === '');
  return isBold && text.length <= MAX_BOLD_HEADING_LENGTH && /\p{L}/u.test(text) && !STATES_SOMETHING.test(text.trim());
}

/** Text that is lifted as a whole is no exponent, so it must touch the text before it. */
function scriptAfter(previous: Run | undefined, { script, isLifted }: RunFormat): Run['script'] {
  return script ?? (isLifted && /\S$/.test(previous?.text ?? '') ? 'superscript' : undefined);
}

export class StoryReader {
  private readonly fields = new OpenFields();

  constructor(private readonly context: StoryContext) {}

  /** `container` holds paragraphs and tables. */
  read(container: Element): Content[] {
    const content: Content[] = [];
    let gathered: Gathered = { runs: [], anchored: [] };
    const endParagraph = (isStyledAsHeading: boolean): void => {
      const text = runsToText(gathered.runs);
      if (gathered.startsPage) content.push({ kind: 'page break' });
      content.push({ kind: 'paragraph', text, isHeading: isStyledAsHeading || looksLikeHeading(text, gathered) });
      for (const anchored of gathered.anchored) content.push(anchored);
      gathered = { runs: [], anchored: [] };
    };
    const endOpenParagraph = (): void => {
      if (gathered.runs.length + gathered.anchored.length > 0) endParagraph(false);
    };
    for (const element of contentOf(container)) {
      if (element.name === 'p') {
        this.gatherInline(element, element, gathered);
        this.fields.endParagraph();
        // A paragraph whose mark is deleted or hidden runs on into the next.
        const mark = childAt(element, 'pPr', 'rPr');
        if (!marksRemoval(mark) && !switchAt(mark, 'vanish')) endParagraph(this.context.styles.isHeading(element));
      } else if (element.name === 'tbl') {
        endOpenParagraph();
        content.push(readTable(element, (cell) => this.read(cell)));
      } else if (element.name === 'oMathPara' || element.name === 'oMath') {
        gathered.runs.push({ text: equationToText(element) });
        endParagraph(false);
      } else if (element.name === 'altChunk') {
        content.push({ kind: 'unread', what: 'An inserted document' });
      }
    }
    endOpenParagraph();
    return content;
  }

  private gatherInline(parent: Element, paragraph: Element, gathered: Gathered): void {
    for (const element of contentOf(parent)) {
      if (element.name === 'r') this.gatherRun(element, paragraph, gathered);
      else if (element.name === 'oMathPara' || element.name === 'oMath') {
        gathered.runs.push({ text: equationToText(element) });
      } else if (element.name === 'fldSimple' && !countsPages(element.attributes.instr ?? '')) {
        this.gatherInline(element, paragraph, gathered);
      }
    }
  }

  private gatherRun(run: Element, paragraph: Element, gathered: Gathered): void {
    const { runs, anchored } = gathered;
    const format = this.context.styles.formatOf(run, paragraph);
    for (const element of contentOf(run)) {
      if (element.name === 'instrText') this.fields.addInstruction(element.text);
      else if (element.name === 'lastRenderedPageBreak') gathered.startsPage = true;
      else if (element.name === 'fldChar') {
        const endsEquation = this.fields.passMark(element);
        if (endsEquation && !format.isWithdrawn) anchored.push({ kind: 'unread', what: 'An equation field' });
        if (!format.isWithdrawn) runs.push({ text: formFieldText(element) });
      } else if (!format.isWithdrawn && !this.fields.hideText) {
        const text = this.textOf(element, format);
        if (text) runs.push({ text, script: scriptAfter(runs.at(-1), format), isBold: format.isBold });
        else if (element.name === 'ruby')
          this.gatherInline(childAt(element, 'rubyBase') ?? element, paragraph, gathered);
        for (const content of this.anchoredIn(element)) anchored.push(content);
      }
    }
  }

  private textOf(element: Element, { font }: RunFormat): string | undefined {
    if (element.name === 't') return asDrawnIn(font, element.text.replace(/[\r\n]/g, ' '));
    return element.name === 'sym' ? symbolToText(element) : CHARACTERS.get(element.name);
  }

  private anchoredIn(element: Element): Content[] {
    const { id = '', type } = element.attributes;
    switch (element.name) {
      case 'footnoteReference':
        return [{ kind: 'footnote', id }];
      case 'endnoteReference':
        return [{ kind: 'endnote', id }];
      case 'br':
        return type === 'page' ? [{ kind: 'page break' }] : [];
      case 'drawing':
      case 'pict':
      case 'object':
        return this.readDrawing(element);
      default:
        return [];
    }
  }

  private readDrawing(drawing: Element): Content[] {
    if (descendantsNamed(drawing, 'docPr').some(({ attributes }) => attributes.hidden === '1')) return [];
    const boxes = descendantsNamed(drawing, 'txbxContent');
    if (boxes.length > 0) {
      return boxes.map((box) => ({ kind: 'text box', content: new StoryReader(this.context).read(box) }));
    }
    const { id = '', ProgID = '', DrawAspect } = childAt(drawing, 'OLEObject')?.attributes ?? {};
    if (DrawAspect === 'Icon') return [];
    const table = this.context.embeddedTables.get(id);
    if (table) return [table];
    if (ProgID)
      return [{ kind: 'unread', what: EQUATION_PROGRAM.test(ProgID) ? 'An equation object' : 'An embedded object' }];
    const isLargePicture =
      (descendantsNamed(drawing, 'blip').length > 0 && hasLargeExtent(descendantsNamed(drawing, 'extent')[0])) ||
      descendantsNamed(drawing, 'shape').some((shape) => childAt(shape, 'imagedata') && hasLargeStyle(shape));
    return isLargePicture ? [{ kind: 'unread', what: 'A picture' }] : [];
  }
}
