/** Ceilings on one file, set well above real filings. A file past one is refused as unreadable. */
export interface Limits {
  maxSizeMb: number;
  /** What the text of a Word file or workbook may unpack to. */
  maxUnpackedMb: number;
  maxPages: number;
  /** Brackets inside brackets in one printed equation. */
  maxNesting: number;
  maxSeconds: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxSizeMb: 200,
  maxUnpackedMb: 100,
  maxPages: 2000,
  maxNesting: 50,
  maxSeconds: 300,
};

export interface AuditOptions extends Partial<Limits> {
  /** Read scanned pages and pasted pictures of tables. Default: true. */
  ocr?: boolean;
}
