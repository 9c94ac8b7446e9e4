/** Reads a Word file as it would print with its tracked changes accepted. */
import type { DraftPart } from '../../../model/draft.js';
import { concatenated, groupBy } from '../../../model/lists.js';
import type { Source, UnreadPage } from '../../../model/page.js';
import type { ReadRequest } from '../../request.js';
import type { OfficePackage } from '../package.js';
import { damaged } from '../../refusals.js';
import { childAt, childrenNamed, descendantsNamed, type Element, switchAt } from '../xml.js';
import type { Content } from './content.js';
import { readEmbeddedTables } from './embedded.js';
import { Placer } from './places.js';
import { StoryReader } from './story.js';
import { Styles } from './styles.js';

/** A file keeps the headers of first and even pages even while it doesn't use them. */
function shownMargins(
  body: Element,
  area: 'header' | 'footer',
  settings: Element | undefined,
): Set<string | undefined> {
  const sections = descendantsNamed(body, 'sectPr');
  const isShown = ({ attributes: { type } }: Element): boolean =>
    (type !== 'first' || sections.some((section) => switchAt(section, 'titlePg'))) &&
    (type !== 'even' || !!switchAt(settings, 'evenAndOddHeaders'));
  const references = sections.flatMap((section) => childrenNamed(section, `${area}Reference`));
  return new Set(references.filter(isShown).map(({ attributes }) => attributes.id));
}

function withoutRepeats(stories: Content[][]): Content[][] {
  return [...groupBy(stories, (content) => JSON.stringify(content)).values()].map(([first]) => first);
}

/** A page with less is a picture with a caption, and its text says nothing of what the picture holds. */
const MIN_TELLING_TEXT_LENGTH = 200;

function shownText(part: DraftPart): string {
  const texts = part.kind === 'paragraph' ? [part.content] : concatenated(part.rows);
  return texts.map(({ text }) => text).join(' ');
}

/** Throws `UnreadableError`. */
export async function readWordFile(
  archive: OfficePackage,
  partName: string,
  document: Element,
  selectPages: ReadRequest['selectPages'],
): Promise<Source> {
  const body = childAt(document, 'body');
  if (!body) throw damaged('it has no text');
  const relationships = archive.relationshipsOf(partName);
  const styles = new Styles(archive.relatedXml(relationships, 'styles'));
  const settings = archive.relatedXml(relationships, 'settings');
  const readStory = (story: Element, embeddedTables = new Map<string, Content>()): Content[] =>
    new StoryReader({ styles, embeddedTables }).read(story);
  const placer = new Placer();

  function readMargins(area: 'header' | 'footer', shownIds: Set<string | undefined>): DraftPart[] {
    const shown = relationships.filter(({ id }) => shownIds.has(id));
    const stories = shown.map((relationship) => readStory(archive.xml(relationship.partName)));
    return withoutRepeats(stories).flatMap((content) => placer.place(content, area));
  }

  function readNotes(area: 'footnote' | 'endnote'): DraftPart[] {
    const references = placer.noteReferences.filter(({ kind }) => kind === area);
    if (references.length === 0) return [];
    const notes = childrenNamed(archive.relatedXml(relationships, `${area}s`), area);
    const notesById = new Map(notes.map((note) => [note.attributes.id, note]));
    return references.flatMap(({ id, heading }) => {
      const note = notesById.get(id);
      return note ? placer.place(readStory(note), area, heading) : [];
    });
  }

  // The main text is placed first, so that its first table is table 1.
  const main = placer.place(readStory(body, await readEmbeddedTables(archive, relationships)));
  const notes = [...readNotes('footnote'), ...readNotes('endnote')];
  const headers = readMargins('header', shownMargins(body, 'header', settings));
  const footers = readMargins('footer', shownMargins(body, 'footer', settings));
  const pages = placer.pageStarts.map((start, index) => main.slice(start, placer.pageStarts[index + 1]));
  const pageTexts = pages.map((parts) => [...headers, ...parts].map(shownText).join('\n'));
  const selected = new Set(selectPages(pageTexts));
  const mayHoldFigures = ({ page }: UnreadPage): boolean =>
    selected.has(page) || (selected.size === 0 && (pageTexts[page - 1] ?? '').length < MIN_TELLING_TEXT_LENGTH);
  const inOrder = (parts: DraftPart[]): DraftPart[] => [...headers, ...parts, ...notes, ...footers];
  return {
    format: 'docx',
    pageCount: pages.length,
    pages: [],
    draft: inOrder(main),
    selectedDraft: inOrder(concatenated(pages.filter((_, index) => selected.has(index + 1)))),
    unreadPages: placer.unreadPages.filter(mayHoldFigures),
  };
}
