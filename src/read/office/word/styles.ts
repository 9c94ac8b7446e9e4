/** The formatting that a paragraph or run has, by itself or through its styles. */
import { remembered } from '../../../model/lists.js';
import { type Run, scriptOf } from '../runs.js';
import { childAt, childrenNamed, type Element, switchAt, valueAt } from '../xml.js';

export interface RunFormat {
  /** Hidden, or struck through. */
  isWithdrawn: boolean;
  isBold: boolean;
  script: Run['script'];
  /** Lifted from the line by hand, as some authors set an exponent. */
  isLifted: boolean;
  font: string | undefined;
}

const HEADING_STYLE = /^(?:heading ?\d|title)$/i;
const BODY_TEXT_LEVEL = '9';
const MIN_LIFT_HALF_POINTS = 5;

export class Styles {
  private readonly byId: Map<string | undefined, Element>;
  private readonly lineages = new Map<string, Element[]>();

  constructor(styles: Element | undefined) {
    this.byId = new Map(childrenNamed(styles, 'style').map((style) => [style.attributes.styleId, style]));
  }

  isHeading(paragraph: Element): boolean {
    const id = valueAt(paragraph, 'pPr', 'pStyle');
    const styles = this.lineage(id);
    const level = [paragraph, ...styles].map((owner) => valueAt(owner, 'pPr', 'outlineLvl')).find(Boolean);
    if (level !== undefined) return level !== BODY_TEXT_LEVEL;
    return [id, ...styles.map((style) => valueAt(style, 'name'))].some((name) => HEADING_STYLE.test(name ?? ''));
  }

  formatOf(run: Element, paragraph: Element): RunFormat {
    const owners = [
      run,
      ...this.lineage(valueAt(run, 'rPr', 'rStyle')),
      ...this.lineage(valueAt(paragraph, 'pPr', 'pStyle')),
    ];
    const settings = owners.flatMap((owner) => childAt(owner, 'rPr') ?? []);
    const nearest = (name: string): Element | undefined => settings.find((setting) => childAt(setting, name));
    const isOn = (name: string): boolean => switchAt(nearest(name), name) ?? false;
    return {
      isWithdrawn: isOn('vanish') || isOn('strike') || isOn('dstrike'),
      isBold: isOn('b'),
      script: scriptOf(valueAt(nearest('vertAlign'), 'vertAlign')),
      isLifted: Number(valueAt(nearest('position'), 'position')) >= MIN_LIFT_HALF_POINTS,
      font: settings.map((setting) => childAt(setting, 'rFonts')?.attributes.ascii).find(Boolean),
    };
  }

  /** A style, then the one that it is based on, and so on. */
  private lineage(id: string | undefined): Element[] {
    if (id === undefined) return [];
    return remembered(this.lineages, id, () => {
      const styles = new Set<Element>();
      for (let style = this.byId.get(id); style && !styles.has(style);) {
        styles.add(style);
        style = this.byId.get(valueAt(style, 'basedOn'));
      }
      return [...styles];
    });
  }
}
