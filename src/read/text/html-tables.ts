/** Turns the HTML tables that converters leave in Markdown into tab-separated lines. */
import { groupsOf, type Piece, rewrite, type Traced } from './traced.js';

const element = (name: string): RegExp =>
  new RegExp(String.raw`<${name}\b([^<>]*)>((?:[^<]+|<(?!/?${name}\b))*)(?:</${name}>)?`, 'dgi');
const TABLE = element('table');
const ROW = element('tr');
const CELL = element('t[dh]');
const CAPTION = element('caption');
const MAX_SPAN = 50;

function childrenOf(parent: Traced, pattern: RegExp): { attributes: string; content: Traced }[] {
  return [...parent.text.matchAll(pattern)].map((match) => ({
    attributes: match[1] ?? '',
    content: groupsOf(parent, match)(2),
  }));
}

function spanOf(attributes: string, name: 'rowspan' | 'colspan'): number {
  const span = Number(new RegExp(`${name}=["']?(\\d+)`, 'i').exec(attributes)?.[1]);
  return Math.min(span || 1, MAX_SPAN);
}

/** A spanning cell is repeated in each position that it covers. The copies share one place in the file. */
function gridOf(table: Traced): (Traced | undefined)[][] {
  const rows = childrenOf(table, ROW);
  const grid = rows.map((): Traced[] => []);
  rows.forEach((row, rowIndex) => {
    let column = 0;
    for (const { attributes, content } of childrenOf(row.content, CELL)) {
      while (grid[rowIndex]?.[column]) column++;
      const onOneLine = rewrite(content, /\s+/g, () => [' ']);
      const columnSpan = spanOf(attributes, 'colspan');
      for (const covered of grid.slice(rowIndex, rowIndex + spanOf(attributes, 'rowspan'))) {
        for (let step = 0; step < columnSpan; step++) covered[column + step] = onOneLine;
      }
      column += columnSpan;
    }
  });
  return grid;
}

export function plainHtmlTables(source: Traced): Traced {
  return rewrite(source, TABLE, (group) => {
    const grid = gridOf(group(2));
    if (grid.length === 0) return [group(2)];
    const captions = childrenOf(group(2), CAPTION).flatMap(({ content }) => [content, '\n']);
    const rows = grid.flatMap((cells): Piece[] => [...Array.from(cells).flatMap((cell) => [cell ?? '', '\t']), '\n']);
    return ['\n', ...captions, ...rows];
  });
}
