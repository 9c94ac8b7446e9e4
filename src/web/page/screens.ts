/** Which of the three screens is shown, and the message above it. */
import { UnreadableError } from '../../model/errors.js';
import { briefMessage } from '../../pipeline/failure.js';
import { escapeControls } from '../../report/controls.js';
import { element, onClick } from './dom.js';

const SCREENS = ['start', 'working', 'reports'] as const;
type Screen = (typeof SCREENS)[number];

const OWN_TITLE = document.title;
const message = element('#message');

export function isShown(screen: Screen): boolean {
  return !element(`#${screen}`).hidden;
}

export function showScreen(screen: Screen): void {
  if (isShown(screen)) return;
  for (const each of SCREENS) element(`#${each}`).hidden = each !== screen;
  element('#actions').hidden = screen !== 'reports';
  element('#resume').hidden = true;
  if (screen === 'reports') return;
  document.title = OWN_TITLE;
  element(`#${screen} h1`).focus();
}

/** With no text, takes the message away. */
export function say(text = ''): void {
  message.hidden = text === '';
  element('p', message).textContent = escapeControls(text);
}

export function sayFailure(error: unknown): void {
  say(error instanceof UnreadableError ? error.message : `Stopped by an unexpected fault: ${briefMessage(error)}`);
}

onClick('#message button', () => say());
