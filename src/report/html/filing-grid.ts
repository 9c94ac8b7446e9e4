/** A filing's comparisons as a grid: a row for each topic of each radio, and a column for each kind of source. */
import { type Citation, type Comparison, DOCUMENT_KINDS, type Filing, TOPICS } from '../../model/filing.js';
import { groupBy } from '../../model/lists.js';
import type { Entry } from '../../model/result.js';
import { describeCitation, KIND_WORDS, TOPIC_WORDS } from '../cross-check/wording.js';
import { withUnit } from '../numbers.js';
import { fileNameOf } from './page-names.js';

interface Figure {
  text: string;
  /** It is marked as a number with this entry is. */
  kind: Entry;
  outcome: string;
  tip: string;
  anchor?: string;
}

interface Row {
  topic: string;
  exhibit: string[];
  cells: Figure[][];
  /** Where no document gives the figure: why the topic was not compared. */
  gap?: string;
}

interface Grid {
  sources: string[];
  columnCount: number;
  radios: { name: string; rows: Row[] }[];
}

/** The topic, and the exhibit's figure. */
const LEADING_COLUMNS = 2;
const WHOLE_DEVICE = 'Whole device';

function outcomeOf({ outcome, doubtful }: Comparison): Pick<Figure, 'kind' | 'outcome'> {
  if (outcome === 'agree') return { kind: 'verified', outcome: 'Agrees' };
  if (outcome === 'conflict') return { kind: 'wrong', outcome: 'Conflict' };
  return doubtful ? { kind: 'doubted', outcome: 'Doubt' } : { kind: 'unexplained', outcome: 'Not compared' };
}

function figureOf(comparison: Comparison, source: Citation, anchor?: string): Figure {
  const { kind, outcome } = outcomeOf(comparison);
  const tip = `${outcome}: ${describeCitation(source, fileNameOf(source.path))}\n${comparison.message}`;
  return { text: withUnit(source), kind, outcome, tip, anchor };
}

/** Several documents of one kind often print the same figure, with the same outcome. */
function withoutRepeats(figures: Figure[]): Figure[] {
  return [...groupBy(figures, ({ text, kind, anchor }) => [text, kind, anchor].join()).values()].map((same) => ({
    ...same[0],
    tip: same.map(({ tip }) => tip).join('\n'),
  }));
}

/** `anchors` holds the id of the element that explains a comparison, where there is one. */
export function filingGrid({ documents, comparisons }: Filing, anchors: Map<Comparison, string>): Grid {
  const kindByPath = new Map(documents.map(({ path, kind }) => [path, kind]));
  const kindOf = ({ source }: Comparison): string | undefined => source && (kindByPath.get(source.path) ?? 'other');
  const kinds = DOCUMENT_KINDS.filter((kind) => comparisons.some((each) => kindOf(each) === kind));
  const rowOf = (topic: string, alike: Comparison[]): Row => ({
    topic,
    exhibit: [...new Set(alike.flatMap(({ exhibit }) => (exhibit ? withUnit(exhibit) : [])))],
    cells: kinds.map((kind) =>
      withoutRepeats(
        alike.flatMap((each) =>
          each.source && kindOf(each) === kind ? figureOf(each, each.source, anchors.get(each)) : [],
        ),
      ),
    ),
    gap: alike.some(({ source }) => source) ? undefined : alike[0]?.message,
  });
  const radios = [...groupBy(comparisons, ({ radio }) => radio)]
    .sort(([one], [other]) => Number(one === undefined) - Number(other === undefined))
    .map(([name = WHOLE_DEVICE, ofRadio]) => {
      const byTopic = groupBy(ofRadio, ({ topic }) => topic);
      const rows = TOPICS.filter((topic) => byTopic.has(topic)).map((topic) =>
        rowOf(TOPIC_WORDS[topic], byTopic.get(topic) ?? []),
      );
      return { name, rows };
    });
  const sources = kinds.length > 0 ? kinds.map((kind) => KIND_WORDS[kind]) : ['Source'];
  return { sources, columnCount: LEADING_COLUMNS + sources.length, radios };
}
