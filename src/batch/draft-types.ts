/** The kinds of draft that a folder is searched for only on request. */

export const DRAFT_TYPES = ['docx', 'xlsx', 'csv'] as const;
export type DraftType = (typeof DRAFT_TYPES)[number];

const TYPE_BY_EXTENSION = new Map<string, DraftType>([
  ['.docx', 'docx'],
  ['.docm', 'docx'],
  ['.xlsx', 'xlsx'],
  ['.xlsm', 'xlsx'],
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
]);

/** `extension` is in lower case, with its dot. */
export function draftTypeOf(extension: string): DraftType | undefined {
  return TYPE_BY_EXTENSION.get(extension);
}
