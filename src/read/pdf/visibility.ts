/** Sorts a page's text by whether a person can see it, character by character. */
import type { Box } from '../../model/page.js';
import { areaOf, boxAround, contains, overlaps, type Point } from '../geometry.js';
import { looksAlike } from './content/colours.js';
import {
  type Area,
  endOf,
  type Marks,
  NO_COLOUR,
  pointOn,
  sliceRun,
  startOf,
  type TextRun,
  WHITE,
} from './content/marks.js';
import { encloses } from './content/shapes.js';

export interface SortedText {
  visible: TextRun[];
  /** Painted, and then painted over. */
  covered: TextRun[];
  /** What a scanner's OCR made of a picture, laid unseen over it or under it. */
  scanLayer: TextRun[];
}

type Visibility = 'visible' | 'covered' | 'underScan' | 'unpainted' | 'lost';

/** Above the baseline. A letter is in sight if any of these points is. */
const PROBE_HEIGHTS_EM = [0.35, 0.15, 0.55];
const LETTER_HEIGHT_EM = 0.7;
const MIN_LEGIBLE_SIZE_PT = 1;
/** A smaller picture over text was pasted there to replace it. */
const MIN_SCAN_SHARE_OF_PAGE = 0.35;
const BAND_HEIGHT_PT = 32;
/** However tall a page claims to be. */
const MAX_BANDS = 512;

const bandAt = (y: number): number => Math.min(Math.max(Math.floor(y / BAND_HEIGHT_PT), 0), MAX_BANDS);

function inkBoxOf(run: TextRun): Box {
  const start = startOf(run);
  const end = endOf(run);
  const top = LETTER_HEIGHT_EM;
  return boxAround([pointOn(run, start, 0), pointOn(run, end, 0), pointOn(run, start, top), pointOn(run, end, top)]);
}

const middleOf = (run: TextRun): Point => pointOn(run, (startOf(run) + endOf(run)) / 2, LETTER_HEIGHT_EM / 2);

class Viewer {
  /** For each horizontal band of the page, the indexes of the areas that reach into it. */
  private readonly bands: number[][] = [];

  constructor(
    private readonly areas: Area[],
    private readonly pageAreaPt2: number,
  ) {
    areas.forEach(({ region: { bounds } }, index) => {
      for (let band = bandAt(bounds.top); band <= bandAt(bounds.bottom); band++) (this.bands[band] ??= []).push(index);
    });
  }

  /** Cuts a run where the visibility of its characters changes, and hands each part to `take`. */
  sort(run: TextRun, take: (visibility: Visibility, part: TextRun) => void): void {
    if (!(run.sizePt >= MIN_LEGIBLE_SIZE_PT)) return;
    if (this.isPlainlyVisible(run)) return take('visible', run);
    const visibilities = this.visibilitiesOf(run);
    for (let start = 0, end = 1; end <= visibilities.length; end++) {
      if (visibilities[end] === visibilities[start]) continue;
      take(visibilities[start] as Visibility, sliceRun(run, start, end));
      start = end;
    }
  }

  /** A quick answer for nearly all text. */
  private isPlainlyVisible(run: TextRun): boolean {
    const { colour, clip, areasBelow } = run;
    const box = inkBoxOf(run);
    const { bounds } = clip;
    const isUncut =
      box.left >= bounds.left && box.right <= bounds.right && box.top >= bounds.top && box.bottom <= bounds.bottom;
    if (!isUncut || clip.paths.length > 0 || colour === NO_COLOUR || looksAlike(colour, WHITE)) return false;
    for (let band = bandAt(box.top); band <= bandAt(box.bottom); band++) {
      for (const index of this.bands[band] ?? []) {
        const area = this.areas[index] as Area;
        if (overlaps(area.region.bounds, box) && (index >= areasBelow || looksAlike(area.colour, colour))) return false;
      }
    }
    return true;
  }

  private visibilitiesOf(run: TextRun): Visibility[] {
    const { text, edges } = run;
    const visibilities = new Array<Visibility>(text.length);
    for (let index = text.length - 1; index >= 0; index--) {
      const [start = 0, end = 0] = [edges[index], edges[index + 1]];
      // The units of one character are seen or lost together.
      const shared = start === end ? visibilities[index + 1] : undefined;
      visibilities[index] = shared ?? this.visibilityOfCharacter(run, (start + end) / 2);
    }
    return visibilities;
  }

  private visibilityOfCharacter(run: TextRun, along: number): Visibility {
    let first: Visibility | undefined;
    for (const heightEm of PROBE_HEIGHTS_EM) {
      const visibility = this.visibilityAt(pointOn(run, along, heightEm), run);
      if (visibility === 'visible') return visibility;
      first ??= visibility;
    }
    return first ?? 'lost';
  }

  private visibilityAt(point: Point, { clip, colour, areasBelow }: TextRun): Visibility {
    if (!encloses(clip, point)) return 'lost';
    if (colour === NO_COLOUR) return 'unpainted';
    const indexes = this.bands[bandAt(point.y)] ?? [];
    for (let at = indexes.length - 1; at >= 0; at--) {
      const index = indexes[at] as number;
      const area = this.areas[index] as Area;
      const isAbove = index >= areasBelow;
      if ((isAbove && !area.isOpaque) || !encloses(area.region, point)) continue;
      if (!isAbove) return looksAlike(area.colour, colour) ? 'lost' : 'visible';
      const isScan = area.isPicture && areaOf(area.region.bounds) >= this.pageAreaPt2 * MIN_SCAN_SHARE_OF_PAGE;
      return isScan ? 'underScan' : 'covered';
    }
    return looksAlike(colour, WHITE) ? 'lost' : 'visible';
  }
}

/** A picture with more text in sight on it than out of sight is a background, and no scan. */
function scanLayerOf(unseen: TextRun[], visible: TextRun[], { pictures }: Marks): TextRun[] {
  if (unseen.length === 0) return [];
  const lengthOn = (box: Box, runs: TextRun[]): number =>
    runs.reduce((length, run) => length + (contains(box, middleOf(run)) ? run.text.length : 0), 0);
  const scans = pictures.filter(({ box }) => lengthOn(box, unseen) > lengthOn(box, visible));
  return unseen.filter((run) => scans.some(({ box }) => contains(box, middleOf(run))));
}

export function sortByVisibility(marks: Marks, pageAreaPt2: number): SortedText {
  const viewer = new Viewer(marks.areas, pageAreaPt2);
  const [visible, covered, unseen]: [TextRun[], TextRun[], TextRun[]] = [[], [], []];
  const lists: Partial<Record<Visibility, TextRun[]>> = { visible, covered, underScan: unseen, unpainted: unseen };
  const take = (visibility: Visibility, part: TextRun): unknown => lists[visibility]?.push(part);
  for (const run of marks.runs) viewer.sort(run, take);
  return { visible, covered, scanLayer: scanLayerOf(unseen, visible, marks) };
}
