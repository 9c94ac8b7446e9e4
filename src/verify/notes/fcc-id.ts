import { isWellFormedFccId } from '../../rf/fcc-id.js';
import type { NoteRule } from './note-rule.js';

export const malformedFccId: NoteRule = {
  id: 'malformed-fcc-id',
  title: 'A malformed FCC ID',
  description:
    'An FCC ID is a grantee code of three characters starting with a letter, or five starting with 2 to 9, never holding 0 or 1; then at most 14 capitals, digits or hyphens.',
  citation: '47 CFR 2.926',
  remark({ fccIds }) {
    const id = fccIds.find(({ text, ocrConfidence }) => ocrConfidence === undefined && !isWellFormedFccId(text));
    return id && { message: `${id.text} is not a well-formed FCC ID.`, at: id };
  },
};
