/** Shows the report's pages as the command writes them, each in a frame of its own. */
import { INDEX_NAME } from '../../report/html/page-names.js';
import { element } from './dom.js';
import { showScreen } from './screens.js';

/** Without this, a link to a part of the report would resolve against the address of this page. */
const OWN_BASE = '<base href="about:srcdoc">';

export interface FrameHost {
  /** A link to another page of the report was followed. */
  follow(address: string): void;
  /** Called once for each page, whose events don't reach the document around it. */
  listenTo(page: Document): void;
}

/** A page stays in its frame once opened, so that ticks, remarks and filters last while the user looks at another. */
export class Frames {
  readonly #host: FrameHost;
  readonly #frames = new Map<string, HTMLIFrameElement>();

  constructor(host: FrameHost) {
    this.#host = host;
  }

  /** Nothing, unless the page has been added and has loaded. */
  documentOf(name: string): Document | undefined {
    return this.#frames.get(name)?.contentDocument ?? undefined;
  }

  async add(name: string, html: string): Promise<void> {
    const frame = Object.assign(document.createElement('iframe'), { title: 'Report', inert: true });
    frame.srcdoc = html.replace('<head>', `<head>${OWN_BASE}`);
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    element('#reports').append(frame);
    await loaded;
    this.#frames.set(name, frame);
    const page = frame.contentDocument as Document;
    frame.title = page.title;
    page.addEventListener('click', (event) => this.#followLink(event, page));
    this.#host.listenTo(page);
  }

  show(name: string, fragment?: string): void {
    const frame = this.#frames.get(name);
    if (!frame) return;
    for (const each of this.#frames.values()) each.inert = each !== frame;
    showScreen('reports');
    document.title = frame.title;
    const page = frame.contentDocument as Document;
    frame.contentWindow?.focus();
    if (fragment) goToPart(page, fragment);
    else if (page.activeElement === page.body) focusHeading(page);
  }

  clear(): void {
    for (const frame of this.#frames.values()) frame.remove();
    this.#frames.clear();
  }

  #followLink(event: MouseEvent, page: Document): void {
    const address = (event.target as Element).closest('a[href]')?.getAttribute('href');
    if (!address || event.defaultPrevented) return;
    event.preventDefault();
    if (address.startsWith('#')) goToPart(page, address.slice(1));
    else this.#host.follow(address);
  }
}

/** A screen reader then names the page, and Shift+Tab leads to the buttons above it. */
function focusHeading(page: Document): void {
  const heading = element('h1', page);
  heading.tabIndex = -1;
  heading.style.outline = 'none';
  heading.focus({ preventScroll: true });
}

/** Leaves no entry in the history, so that Back goes to the previous page. */
function goToPart(page: Document, fragment: string): void {
  page.location.replace(`about:srcdoc#${fragment}`);
}

/** A page as a file, with the user's ticks and remarks. A page that stands alone loses its links to the others. */
export function htmlOf(page: Document, { standsAlone }: { standsAlone: boolean }): string {
  const copy = page.documentElement.cloneNode(true) as HTMLElement;
  element('base', copy).remove();
  for (const box of copy.querySelectorAll('input')) box.defaultChecked = box.checked;
  for (const field of copy.querySelectorAll('input:not([type=checkbox]), textarea') as NodeListOf<HTMLInputElement>) {
    field.defaultValue = field.value;
  }
  for (const link of standsAlone ? copy.querySelectorAll('a[href]:not([href^="#"])') : []) {
    link.replaceWith(...(link.getAttribute('href') === INDEX_NAME ? [] : link.childNodes));
  }
  return `<!doctype html>\n${copy.outerHTML}\n`;
}
