/** Reads a Word file as it would print with its tracked changes accepted. */
import type { DraftPart } from '../../../model/draft.js';
import { groupBy } from '../../../model/lists.js';
import type { Source } from '../../../model/page.js';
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

/** Throws `UnreadableError`. */
export async function readWordFile(archive: OfficePackage, partName: string, document: Element): Promise<Source> {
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
  const { pageCount, unreadPages } = placer;
  return { format: 'docx', pageCount, pages: [], draft: [...headers, ...main, ...notes, ...footers], unreadPages };
}
