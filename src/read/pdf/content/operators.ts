/** What each operator of a content stream does. Those that change nothing a reader would see are left out. */
import { compose, IDENTITY, type Matrix, type Point, transformPoint } from '../../geometry.js';
import { deviceColour } from './colours.js';
import { placePicture, shadeClip } from './painting.js';
import type { Operands } from './scanner.js';
import type { Tracer } from './tracer.js';

/** `n` holds at least as many numbers as the operator takes. One that has to wait gives a promise. */
type Action = (tracer: Tracer, n: Matrix, operands: Operands) => unknown;
type Operator = [numberCount: number, action: Action];

const PERCENT = 100;
/** The keys, in full and short, of an inline image that only stencils the fill colour. */
const INLINE_MASK_KEYS = ['ImageMask', 'IM'];

const at = ({ state }: Tracer, x: number, y: number): Point => transformPoint(state.matrix, x, y);
const nextLine = ({ text, state }: Tracer): void => text.moveLine(0, -state.leading);
const lastName = ({ names }: Operands): string => names.at(-1) ?? '';

type NumericSetting = 'lineWidth' | 'characterSpacing' | 'wordSpacing' | 'leading' | 'rise' | 'textMode';
const setting = (key: NumericSetting): Operator => [1, ({ state }, n) => (state[key] = n[0])];

const deviceColouring = (side: 'fill' | 'stroke', count: number): Operator => [
  count,
  ({ state }, _, { numbers }) => (state[side] = { colour: deviceColour(numbers), opacity: state[side].opacity }),
];
const choosingSpace = (side: 'fill' | 'stroke'): Operator => [
  0,
  (tracer, _, operands) => tracer.setColourSpace(side, lastName(operands)),
];
const colouring = (side: 'fill' | 'stroke'): Operator => [
  0,
  (tracer, _, { numbers, names }) => tracer.setColour(side, numbers, names[0]),
];

const painting = (...steps: ('close' | 'fill' | 'evenOdd' | 'stroke')[]): Operator => {
  const [closes, isEvenOdd] = [steps.includes('close'), steps.includes('evenOdd')];
  const manner = { isFilled: steps.includes('fill'), isStroked: steps.includes('stroke'), isEvenOdd };
  return [
    0,
    (tracer) => {
      if (closes) tracer.path.close();
      return tracer.paintPath(manner);
    },
  ];
};

const STATE: Record<string, Operator> = {
  q: [0, (tracer) => tracer.save()],
  Q: [0, (tracer) => tracer.restore()],
  cm: [6, ({ state }, n) => (state.matrix = compose(state.matrix, n))],
  w: setting('lineWidth'),
  gs: [0, (tracer, _, operands) => tracer.applySettings(lastName(operands))],
  g: deviceColouring('fill', 1),
  G: deviceColouring('stroke', 1),
  rg: deviceColouring('fill', 3),
  RG: deviceColouring('stroke', 3),
  k: deviceColouring('fill', 4),
  K: deviceColouring('stroke', 4),
  cs: choosingSpace('fill'),
  CS: choosingSpace('stroke'),
  sc: colouring('fill'),
  SC: colouring('stroke'),
  scn: colouring('fill'),
  SCN: colouring('stroke'),
  BMC: [0, (tracer) => tracer.beginSection()],
  BDC: [0, (tracer, _, { names }) => tracer.beginSection(names[0] === 'OC' ? names[1] : undefined)],
  EMC: [0, (tracer) => tracer.endSection()],
};

const PATHS: Record<string, Operator> = {
  m: [2, (t, n) => t.path.moveTo(at(t, n[0], n[1]))],
  l: [2, (t, n) => t.path.lineTo(at(t, n[0], n[1]))],
  c: [6, (t, n) => t.path.curveTo(at(t, n[0], n[1]), at(t, n[2], n[3]), at(t, n[4], n[5]))],
  v: [4, (t, n) => t.path.curveTo(t.path.pen ?? at(t, n[0], n[1]), at(t, n[0], n[1]), at(t, n[2], n[3]))],
  y: [4, (t, n) => t.path.curveTo(at(t, n[0], n[1]), at(t, n[2], n[3]), at(t, n[2], n[3]))],
  h: [0, ({ path }) => path.close()],
  re: [
    4,
    (t, n) => t.path.rectangle(t.state.matrix, { left: n[0], top: n[1], right: n[0] + n[2], bottom: n[1] + n[3] }),
  ],
  W: [0, (tracer) => (tracer.pendingClip = 'nonzero')],
  'W*': [0, (tracer) => (tracer.pendingClip = 'evenOdd')],
  n: painting(),
  S: painting('stroke'),
  s: painting('close', 'stroke'),
  f: painting('fill'),
  F: painting('fill'),
  'f*': painting('fill', 'evenOdd'),
  B: painting('fill', 'stroke'),
  'B*': painting('fill', 'evenOdd', 'stroke'),
  b: painting('close', 'fill', 'stroke'),
  'b*': painting('close', 'fill', 'evenOdd', 'stroke'),
};

const OBJECTS: Record<string, Operator> = {
  sh: [0, ({ marks, state, isShown }) => isShown && shadeClip(marks, state)],
  Do: [0, (tracer, _, operands) => tracer.paintObject(lastName(operands))],
  ID: [
    0,
    ({ marks, state, isShown }, _, { names }) => {
      const isMasked = INLINE_MASK_KEYS.some((key) => names.includes(key));
      if (isShown) placePicture(marks, state, isMasked);
    },
  ],
};

const showOnNextLine: Action = (tracer, _, { shown }) => {
  nextLine(tracer);
  return tracer.show(shown);
};

const TEXT: Record<string, Operator> = {
  BT: [0, ({ text }) => text.startLineAt(IDENTITY)],
  ET: [0, ({ text, state }) => text.endText(state)],
  Tc: setting('characterSpacing'),
  Tw: setting('wordSpacing'),
  TL: setting('leading'),
  Ts: setting('rise'),
  Tr: setting('textMode'),
  Tz: [1, ({ state }, n) => (state.horizontalScale = n[0] / PERCENT)],
  Tf: [1, (tracer, n, operands) => tracer.setFontNamed(lastName(operands), n[0])],
  Tm: [6, ({ text }, n) => text.startLineAt(n)],
  Td: [2, ({ text }, n) => text.moveLine(n[0], n[1])],
  TD: [
    2,
    ({ text, state }, n) => {
      state.leading = -n[1];
      text.moveLine(n[0], n[1]);
    },
  ],
  'T*': [0, nextLine],
  Tj: [0, (tracer, _, { shown }) => tracer.show(shown)],
  TJ: [0, (tracer, _, { shown }) => tracer.show(shown)],
  "'": [0, showOnNextLine],
  '"': [
    2,
    (tracer, n, operands) => {
      [tracer.state.wordSpacing, tracer.state.characterSpacing] = n;
      return showOnNextLine(tracer, n, operands);
    },
  ],
};

const OPERATORS = new Map(Object.entries({ ...STATE, ...PATHS, ...OBJECTS, ...TEXT }));

/** Like a viewer, skips an operator that has too few numbers, and takes the last of too many. */
export function runOperator(operator: string, operands: Operands, tracer: Tracer): unknown {
  const known = OPERATORS.get(operator);
  if (!known) return undefined;
  const numberCount = known[0];
  const spare = operands.numbers.length - numberCount;
  if (spare < 0) return undefined;
  if (spare > 0 && numberCount > 0) operands.numbers.splice(0, spare);
  return known[1](tracer, operands.numbers as unknown as Matrix, operands);
}
