/** Tells which code page a text is in, by how ordinary each one makes its words and signs. */
import { toLatin1 } from '../../model/bytes.js';
import { range, remembered } from '../../model/lists.js';
import { cyrillicFit, greekFit, isUsualSign, ODD_SIGN_FIT, westernFit } from './spellings.js';

interface CodePage {
  encoding: string;
  name: string;
  /** For an alphabet: how ordinary a word is, from 0 to 1. */
  wordFit?: (word: string) => number;
  /** For two-byte characters: the first bytes of those in everyday use, and the lowest second byte. */
  everyday?: { firstLead: number; lastLead: number; firstTrail: number };
  /** It is taken only where it reads better than the others, and casts no doubt on them. */
  isRare?: true;
  /** Its small letters are the capitals of other code pages, so that a text which reads best in it is still in doubt. */
  isNeverSure?: true;
}

const WESTERN: CodePage = { encoding: 'windows-1252', name: 'Windows-1252 (Western)', wordFit: westernFit };
const CODE_PAGES: CodePage[] = [
  WESTERN,
  { encoding: 'gb18030', name: 'GB18030 (Chinese)', everyday: { firstLead: 0xb0, lastLead: 0xd7, firstTrail: 0xa1 } },
  { encoding: 'euc-kr', name: 'EUC-KR (Korean)', everyday: { firstLead: 0xb0, lastLead: 0xc8, firstTrail: 0xa1 } },
  { encoding: 'big5', name: 'Big5 (Chinese)', everyday: { firstLead: 0xa4, lastLead: 0xc5, firstTrail: 0x40 } },
  {
    encoding: 'shift_jis',
    name: 'Shift JIS (Japanese)',
    everyday: { firstLead: 0x82, lastLead: 0x97, firstTrail: 0x40 },
  },
  { encoding: 'windows-1251', name: 'Windows-1251 (Cyrillic)', wordFit: cyrillicFit },
  { encoding: 'koi8-r', name: 'KOI8-R (Cyrillic)', wordFit: cyrillicFit, isRare: true, isNeverSure: true },
  { encoding: 'windows-1253', name: 'Windows-1253 (Greek)', wordFit: greekFit },
  { encoding: 'iso-8859-7', name: 'ISO 8859-7 (Greek)', wordFit: greekFit, isRare: true },
  { encoding: 'ibm866', name: 'DOS 866 (Cyrillic)', wordFit: cyrillicFit, isRare: true },
  { encoding: 'macintosh', name: 'Mac Roman (Western)', wordFit: westernFit, isRare: true },
];

/** Korean and Chinese fill the same byte pairs, so only the commonest characters of each tell them apart. */
const COMMONEST = new Set(
  '이다는의에을를하가고지기로한서은사정시자리수대도인전적일어성부구있제상해과나아보으장주것그들라소원계화면만동경조여위문공신내용무비유세연치관방개우교스실되된됨니습합함않없음및또때같따준험측결값출력파안테득거밀노평모드채널선최균허오차격판품명청역번호단간식산법규통송기중저미초표항목확인델체흡율블루투' +
    '的一是不在有为以于和与及或本中大小最上下高低功率频頻射线線天增益距离離密度限值值测測试試结結果论論模式信道输輸出发發设設备備产產品型号號评評估暴露符合要求标標准準计計算公通过過免除豁单單位电電磁场場强強蓝藍牙无無申请請人名称稱报報告平均调調容差波周数力利得判定',
);
const EVERYDAY_FIT = 0.65;
const KANA = /[\p{Script=Hiragana}\u30a1-\u30fc]/u;

/** A reading is accepted with no more than this share of its bytes out of place. */
const MAX_MISFIT_SHARE = 0.5;
const MAX_RARE_MISFIT_SHARE = 0.25;
/** Another reading is ruled out by being this many times as odd, and a little more. */
const RIVAL_FACTOR = 1.4;
const RIVAL_MARGIN_BYTES = 0.25;

/** Node 20 decodes Windows-1252 as Latin-1, which has control codes in place of these. */
const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
const FIRST_HIGH_BYTE = 0x80;
const LAST_TRAIL_BYTE = 0xfe;

const NON_ASCII = /\P{ASCII}/gu;
/** The micro sign and the ordinal marks count as letters in Unicode. */
const WORD_OR_SIGN = /((?:(?![µºª])\p{L})+)|\P{ASCII}/gu;
const UNDEFINED_CODE = /[\ufffd\x80-\x9f]/;

export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return toLatin1(bytes).replace(/[\x80-\x9f]/g, (control) =>
    WINDOWS_1252_FROM_0X80.charAt(control.charCodeAt(0) - FIRST_HIGH_BYTE),
  );
}

const everydaySets = new Map<CodePage, Set<string>>();

function everydayCharacters(page: CodePage): Set<string> {
  return remembered(everydaySets, page, () => {
    const { firstLead = 0, lastLead = -1, firstTrail = 0 } = page.everyday ?? {};
    const decoder = new TextDecoder(page.encoding);
    const pairs = range(firstLead, lastLead).flatMap((lead) =>
      range(firstTrail, LAST_TRAIL_BYTE).flatMap((trail) => [lead, trail, '\n'.charCodeAt(0)]),
    );
    return new Set(decoder.decode(Uint8Array.from(pairs)).match(/\p{Lo}/gu));
  });
}

function signFit(text: string, at: number): number {
  if (isUsualSign(text, at)) return 1;
  return /[\p{L}\p{Co}\p{M}]/u.test(text.charAt(at)) ? 0 : ODD_SIGN_FIT;
}

/** How many of the text's bytes beyond ASCII are out of place. */
function misfitBytes(text: string, page: CodePage): number {
  let misfit = 0;
  if (page.wordFit) {
    for (const { 1: word, index } of text.matchAll(WORD_OR_SIGN)) {
      const count = word === undefined ? 1 : (word.match(NON_ASCII)?.length ?? 0);
      if (count > 0) misfit += count * (1 - (word === undefined ? signFit(text, index) : page.wordFit(word)));
    }
    return misfit;
  }
  const everyday = everydayCharacters(page);
  for (const { 0: character, index } of text.matchAll(NON_ASCII)) {
    const isCommonest = COMMONEST.has(character) || KANA.test(character);
    const fit = everyday.has(character) ? (isCommonest ? 1 : EVERYDAY_FIT) : signFit(text, index);
    misfit += 2 * (1 - fit);
  }
  return misfit;
}

/** The text, where one code page reads clearly best. Otherwise the names of those that come nearest. */
export function decodeCodePage(bytes: Uint8Array): { text: string } | { candidates: string[] } {
  const readings = CODE_PAGES.flatMap((page) => {
    const text = page === WESTERN ? decodeWindows1252(bytes) : decodeStrictly(bytes, page.encoding);
    return text === undefined || UNDEFINED_CODE.test(text) ? [] : [{ page, text, misfit: misfitBytes(text, page) }];
  }).sort((a, b) => a.misfit - b.misfit);
  const [best] = readings;
  if (!best) return { candidates: [] };
  const rivals = readings.filter(
    ({ page, text, misfit }) =>
      !page.isRare && text !== best.text && misfit < best.misfit * RIVAL_FACTOR + RIVAL_MARGIN_BYTES,
  );
  const highByteCount = bytes.reduce((count, byte) => count + Number(byte >= FIRST_HIGH_BYTE), 0);
  const maxMisfit = highByteCount * (best.page.isRare ? MAX_RARE_MISFIT_SHARE : MAX_MISFIT_SHARE);
  const isSure = rivals.length === 0 && !best.page.isNeverSure && best.misfit <= maxMisfit;
  if (isSure) return { text: best.text };
  return { candidates: [best, ...rivals.slice(0, 2)].map(({ page }) => page.name) };
}
