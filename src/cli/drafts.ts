/** `--include`, and what is said of the drafts that a search passed over. */
import { DRAFT_TYPES, type DraftType, draftTypeOf } from '../batch/draft-types.js';
import { plural } from '../report/wording.js';
import { UsageError } from './messages.js';

/** Takes `docx,xlsx` as well as `.DOCX, .xlsx`. */
export function parseInclude(list: unknown): DraftType[] {
  const names = String(list).match(/[^\s,;]+/g) ?? [''];
  return names.map((name) => {
    const type = draftTypeOf(name.toLowerCase().replace(/^\*?\.?/, '.'));
    if (type) return type;
    throw new UsageError(`--include takes ${DRAFT_TYPES.join(', ')}, with commas between them, not "${name}".`);
  });
}

/** `passedOver` has an entry for each file. */
export function passedOverMessage(passedOver: readonly DraftType[], included: readonly DraftType[] = []): string {
  const counts = DRAFT_TYPES.filter((type) => passedOver.includes(type)).map((type) =>
    plural(passedOver.filter((other) => other === type).length, `.${type} file`),
  );
  const wanted = DRAFT_TYPES.filter((type) => passedOver.includes(type) || included.includes(type));
  const them = passedOver.length === 1 ? 'it' : 'them';
  return `Passed over ${counts.join(', ')}. To audit ${them} too, add --include ${wanted.join(',')}.`;
}

export function nothingFoundMessage(included: readonly DraftType[] = []): string {
  const extensions = ['pdf', 'txt', 'md', ...new Set(included)].map((type) => `.${type}`);
  return `No ${extensions.slice(0, -1).join(', ')} or ${extensions.at(-1)} file was found.`;
}
