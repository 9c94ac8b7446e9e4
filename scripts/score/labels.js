// Finds labelled documents and filings. test/exhibits/README.md describes the labels.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const DOCUMENT_TYPES = ['.txt', '.md', '.pdf', '.docx', '.xlsx', '.csv'];
const FILING_LABELS = 'labels.json';

/** What a label's place is counted in. Labels of the other formats are matched by their digits alone. */
const PLACE_UNITS = { '.pdf': 'page', '.txt': 'line', '.md': 'line' };

function readLabels(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new Error(`The labels in ${path} could not be read: ${error.message}`, { cause: error });
  }
}

function labelledExhibit(path) {
  const type = extname(path).toLowerCase();
  const labelsPath = `${path.slice(0, -type.length)}.json`;
  // Markdown without labels is a README. Any other document without them would be left out unnoticed.
  if (!DOCUMENT_TYPES.includes(type) || (type === '.md' && !existsSync(labelsPath))) return [];
  const labels = { agree: [], wrong: [], unsure: [], ...readLabels(labelsPath) };
  return [{ path, labels, placeUnit: PLACE_UNITS[type] }];
}

/** Everything labelled in and below a folder. A folder with a `labels.json` is one filing. */
export function findLabelled(folder) {
  if (existsSync(join(folder, FILING_LABELS))) {
    return { exhibits: [], filings: [{ path: folder, labels: readLabels(join(folder, FILING_LABELS)) }] };
  }
  const found = readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? findLabelled(path) : { exhibits: labelledExhibit(path), filings: [] };
    });
  return { exhibits: found.flatMap(({ exhibits }) => exhibits), filings: found.flatMap(({ filings }) => filings) };
}

/** Whether the labels leave nothing to query, so that the document should come out `consistent`. */
export const isFaultless = ({ agree, wrong, objection, status = 'consistent' }) =>
  agree.length > 0 && wrong.length === 0 && !objection && status === 'consistent';
