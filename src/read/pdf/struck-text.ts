/** Text that is struck through, as in a print of tracked changes, is no longer what the document says. */
import { groupBy } from '../../model/lists.js';
import type { Box } from '../../model/page.js';
import type { Point } from '../geometry.js';
import { endOf, sliceRun, startOf, type TextRun } from './content/marks.js';

/** Above the baseline. An underline lies lower, and the bar of a radical higher. */
const STRIKE_HEIGHT_EM = { min: 0.15, max: 0.45 };
/** A strike may take in the space beside its words. A border that happens to cross text runs further. */
const MAX_OVERSHOOT_EM = 0.4;
const BAND_PT = 16;

/** A rule, measured as the runs that it may strike are. */
interface Stroke {
  start: number;
  end: number;
  across: number;
}

interface Content {
  runs: TextRun[];
  rules: Box[];
}

const bandAt = (across: number): number => Math.floor(across / BAND_PT);

/** Nothing for a rule that runs across the direction of the text. */
function strokeOf({ left, top, right, bottom }: Box, { x, y }: Point): Stroke | undefined {
  const [from, to] = [x * left + y * top, x * right + y * bottom];
  return from === to ? undefined : { start: Math.min(from, to), end: Math.max(from, to), across: x * top - y * left };
}

/** The characters whose middles the stroke passes through, from `first` up to `end`. */
function crossedPart(run: TextRun, stroke: Stroke): { run: TextRun; first: number; end: number } | undefined {
  const heightEm = (run.baseline - stroke.across) / run.sizePt;
  if (heightEm < STRIKE_HEIGHT_EM.min || heightEm > STRIKE_HEIGHT_EM.max) return undefined;
  const middles = run.edges.slice(1).map((edge, index) => (edge + (run.edges[index] as number)) / 2);
  const first = middles.findIndex((middle) => middle >= stroke.start);
  const end = middles.findLastIndex((middle) => middle <= stroke.end) + 1;
  return first >= 0 && first < end ? { run, first, end } : undefined;
}

/** Whether the stroke starts and ends where the characters do. */
function fitsCharacters({ start, end }: Stroke, crossed: TextRun[]): boolean {
  return (
    crossed.some((run) => Math.abs(startOf(run) - start) <= run.sizePt * MAX_OVERSHOOT_EM) &&
    crossed.some((run) => Math.abs(endOf(run) - end) <= run.sizePt * MAX_OVERSHOOT_EM)
  );
}

function remainsOf(run: TextRun, struck: { first: number; end: number }[]): TextRun[] {
  const parts = struck.toSorted((one, other) => one.first - other.first);
  const starts = [0, ...parts.map(({ end }) => end)];
  const ends = [...parts.map(({ first }) => first), run.text.length];
  return starts.map((start, index) => sliceRun(run, start, ends[index] as number)).filter(({ text }) => text !== '');
}

/** Leaves out the struck characters and the rules that strike them. `direction` is that in which the page reads. */
export function withoutStruckText({ runs, rules }: Content, direction: Point): Content {
  const level = runs.filter((run) => run.direction.x === direction.x && run.direction.y === direction.y);
  const runsByBand = groupBy(level, ({ baseline }) => bandAt(baseline));
  const strikes = rules.flatMap((rule) => {
    const stroke = strokeOf(rule, direction);
    if (!stroke) return [];
    const near = [0, 1].flatMap((step) => runsByBand.get(bandAt(stroke.across) + step) ?? []);
    const parts = near.flatMap((run) => crossedPart(run, stroke) ?? []);
    const crossed = parts.map(({ run, first, end }) => sliceRun(run, first, end));
    return fitsCharacters(stroke, crossed) ? [{ rule, parts }] : [];
  });
  if (strikes.length === 0) return { runs, rules };

  const partsByRun = groupBy(
    strikes.flatMap(({ parts }) => parts),
    ({ run }) => run,
  );
  const strikingRules = new Set(strikes.map(({ rule }) => rule));
  return {
    runs: runs.flatMap((run) => remainsOf(run, partsByRun.get(run) ?? [])),
    rules: rules.filter((rule) => !strikingRules.has(rule)),
  };
}
