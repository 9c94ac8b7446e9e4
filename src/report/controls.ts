/** Characters that drive a terminal, break a line or reverse the reading direction. */
const CONTROL = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const LINE_BREAKS_AND_TABS = /[\t\r\n]+/g;
const HEX = 16;
const ESCAPE_DIGITS = 4;

/** Spells control characters out as `\u001b`, which is also how JSON escapes them. Tabs and line feeds stay. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (control) => `\\u${control.charCodeAt(0).toString(HEX).padStart(ESCAPE_DIGITS, '0')}`);
}

/** Text from a document or a file name as one line that can only be read. */
export function inertLine(text: string): string {
  return escapeControls(text.replace(LINE_BREAKS_AND_TABS, ' '));
}
