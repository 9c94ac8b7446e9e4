/** Runs a content stream as a viewer would, and records what it paints. */
import { centreOf, compose, heightOf, type Matrix, transformBox, widthOf } from '../../geometry.js';
import type { PdfFile } from '../document.js';
import type { Dict, Stream } from '../library/internals.js';
import { asDict, asName, asNumber, asStream, boxAt, matrixOf, unpack } from '../library/objects.js';
import { colourIn, colourSpaceNamed } from './colours.js';
import type { Fonts, Typeface } from './fonts.js';
import type { Layers } from './layers.js';
import { type Marks, MIXED_COLOUR } from './marks.js';
import { runOperator } from './operators.js';
import { fillRegion, isMaskedImage, placePicture, strokePath, traceLines } from './painting.js';
import { Scanner, type Shown } from './scanner.js';
import { narrowed, narrowedToBox, PathBuilder, type Region } from './shapes.js';
import { applySettings, copyOf, enterGroup, type GraphicsState, initialState } from './state.js';
import { Typesetter } from './typesetter.js';

/** What all the streams of one page share. */
export interface PageContext {
  file: PdfFile;
  fonts: Fonts;
  layers: Layers;
  marks: Marks;
}

/** Forms that lie deeper than this contain themselves. */
const MAX_FORM_DEPTH = 24;
/** A smaller tile is a texture. */
const MIN_CONTENT_TILE_PT = 24;

export class Tracer {
  readonly marks: Marks;
  readonly text: Typesetter;
  readonly path = new PathBuilder();
  /** How the path will clip, once it has been painted. */
  pendingClip: 'nonzero' | 'evenOdd' | undefined = undefined;
  /** False within a hidden layer. */
  isShown = true;
  private readonly savedStates: GraphicsState[] = [];
  private readonly wasShown: boolean[] = [];
  /** Patterns are laid out in the space in which the stream starts. */
  private readonly firstMatrix: Matrix;

  constructor(
    private readonly page: PageContext,
    private readonly resources: Dict,
    public state: GraphicsState,
    /** The forms and tiles that are being run, outermost first. */
    private readonly enclosing: Stream[] = [],
  ) {
    this.marks = page.marks;
    this.text = new Typesetter(page.marks);
    this.firstMatrix = state.matrix;
  }

  async run(content: Uint8Array): Promise<void> {
    const scanner = new Scanner(content);
    for (let waiting = this.runUntilWait(scanner); waiting; waiting = this.runUntilWait(scanner)) await waiting;
  }

  private runUntilWait(scanner: Scanner): Promise<unknown> | undefined {
    for (let operator = scanner.next(); operator; operator = scanner.next()) {
      const outcome = runOperator(operator, scanner.operands, this);
      if (outcome instanceof Promise) return outcome;
    }
    return undefined;
  }

  /** Runs a form, a pattern's tile or the appearance of an annotation, starting from `state`, which it changes. */
  async runForm(form: Stream, state: GraphicsState): Promise<void> {
    const { dict } = form;
    const isEndless =
      this.enclosing.length >= MAX_FORM_DEPTH || this.enclosing.some((outer) => outer.dict?.objId === dict?.objId);
    if (!dict || isEndless) return;
    state.matrix = compose(state.matrix, matrixOf(dict));
    const bounds = boxAt(dict, 'BBox');
    if (bounds) state.clip = narrowedToBox(state.clip, state.matrix, bounds);
    if (dict.has('Group')) enterGroup(state);
    const { bytes, isDamaged } = unpack(form);
    this.marks.isDamaged ||= isDamaged;
    const resources = asDict(dict.get('Resources')) ?? this.resources;
    await new Tracer(this.page, resources, state, [...this.enclosing, form]).run(bytes);
  }

  save(): void {
    this.savedStates.push(this.state);
    this.state = copyOf(this.state);
  }

  restore(): void {
    this.state = this.savedStates.pop() ?? this.state;
  }

  beginSection(layerName?: string): void {
    this.wasShown.push(this.isShown);
    if (layerName) this.isShown &&= !this.page.layers.hides(this.resource('Properties', layerName));
  }

  endSection(): void {
    this.isShown = this.wasShown.pop() ?? true;
  }

  applySettings(name: string): unknown {
    const settings = asDict(this.resource('ExtGState', name));
    if (!settings) return undefined;
    applySettings(this.state, settings);
    const font = settings.get('Font');
    return Array.isArray(font) ? this.setFont(font[0], asNumber(font[1]) ?? 0) : undefined;
  }

  setColourSpace(side: 'fill' | 'stroke', name: string): void {
    const space = colourSpaceNamed(name, this.resources, this.page.file);
    this.state[side] = { colour: 0, opacity: this.state[side].opacity, space };
  }

  setColour(side: 'fill' | 'stroke', components: number[], patternName?: string): void {
    const { opacity, space } = this.state[side];
    this.state[side] = patternName
      ? { colour: MIXED_COLOUR, opacity, space, hasGaps: true, tile: asStream(this.resource('Pattern', patternName)) }
      : { colour: colourIn(space, components), opacity, space };
  }

  setFontNamed(name: string, size: number): unknown {
    return this.setFont(asDict(this.resources.get('Font'))?.getRaw(name), size);
  }

  /** A font that is missing gives way to Helvetica. */
  private setFont(entry: unknown, size: number): unknown {
    const { state } = this;
    const use = (typeface: Typeface): Typeface => (state.typeface = typeface);
    const found = this.page.fonts.get(entry, this.resources);
    state.fontSize = size;
    return found instanceof Promise ? found.then(use) : use(found);
  }

  show(shown: Shown): void {
    if (this.state.typeface) this.text.show(shown, this.state, this.state.typeface, this.isShown);
  }

  paintPath(manner: { isFilled: boolean; isStroked: boolean; isEvenOdd: boolean }): unknown {
    const { marks, state, pendingClip } = this;
    const outlines = this.path.finish();
    this.pendingClip = undefined;
    if (outlines.length === 0) return undefined;
    const filled = this.isShown && manner.isFilled ? narrowed(state.clip, outlines, manner.isEvenOdd) : undefined;
    if (filled) fillRegion(marks, state, filled);
    if (this.isShown && manner.isStroked) strokePath(marks, state, outlines);
    if (this.isShown) traceLines(marks, state, outlines, manner);
    if (pendingClip) state.clip = narrowed(state.clip, outlines, pendingClip === 'evenOdd');
    return filled && state.fill.tile && this.runTile(state.fill.tile, filled);
  }

  /** Of all the tiles that fill a region, runs the one at its centre. */
  private runTile(tile: Stream, region: Region): unknown {
    const cell = tile.dict && boxAt(tile.dict, 'BBox');
    if (!tile.dict || !cell) return undefined;
    const onPage = compose(this.firstMatrix, matrixOf(tile.dict));
    const first = transformBox(onPage, cell);
    if (Math.min(widthOf(first), heightOf(first)) < MIN_CONTENT_TILE_PT) return undefined;
    const [right, bottom] = [asNumber(tile.dict.get('XStep')) ?? 0, asNumber(tile.dict.get('YStep')) ?? 0];
    const step = transformBox(onPage, { left: 0, top: 0, right, bottom });
    const [from, to] = [centreOf(first), centreOf(region.bounds)];
    const wholeSteps = (distance: number, length: number): number => Math.round(distance / length) * length || 0;
    const shift: Matrix = [
      1,
      0,
      0,
      1,
      wholeSteps(to.x - from.x, widthOf(step)),
      wholeSteps(to.y - from.y, heightOf(step)),
    ];
    const state = initialState(compose(shift, this.firstMatrix), region);
    state.groupOpacity = this.state.groupOpacity * this.state.fill.opacity;
    return this.runForm(tile, state);
  }

  paintObject(name: string): unknown {
    if (!this.isShown) return undefined;
    const object = asStream(this.resource('XObject', name));
    this.marks.isDamaged ||= !object;
    if (!object || this.page.layers.hides(object.dict?.get('OC'))) return undefined;
    const kind = asName(object.dict?.get('Subtype'));
    if (kind === 'Image') placePicture(this.marks, this.state, isMaskedImage(object), object);
    return kind === 'Form' ? this.runForm(object, copyOf(this.state)) : undefined;
  }

  private resource(kind: string, name: string): unknown {
    try {
      return asDict(this.resources.get(kind))?.get(name);
    } catch {
      return undefined;
    }
  }
}
