/** Moves between the first screen and the pages of the report, with the browser's Back and Forward. */
import { fileNameOf, INDEX_NAME } from '../../report/html/page-names.js';
import { element, onClick } from './dom.js';
import { Frames } from './frames.js';
import { Job, runJob } from './progress.js';
import { type ReportPages, titleOf } from './report-pages.js';
import { isShown, say, showScreen } from './screens.js';

/** A page of the report, with or without a `#` part; or null for the first screen. */
type Address = string | null;

export interface ShownReport {
  pages: ReportPages;
  name: string;
  /** The page as it now stands, with the user's ticks and remarks. */
  document: Document;
}

export class Viewer {
  readonly #frames: Frames;
  readonly #onShow: (report: ShownReport) => void;
  #pages: ReportPages | undefined;
  #name = INDEX_NAME;
  #isAtStart = true;

  constructor(listenTo: (page: Document) => void, onShow: (report: ShownReport) => void) {
    this.#frames = new Frames({ follow: (address) => this.#go(address), listenTo });
    this.#onShow = onShow;
    history.replaceState(null, '');
    window.addEventListener('popstate', ({ state }) => this.#arrive(state as Address));
    onClick('#new-audit', () => this.#go(null));
    onClick('#resume', () => this.#go(this.#name));
  }

  /** The report that is shown, or was when a job took the screen. */
  get report(): ShownReport | undefined {
    const [pages, name] = [this.#pages, this.#name];
    const document = this.#frames.documentOf(name);
    return pages && document && !this.#isAtStart ? { pages, name, document } : undefined;
  }

  /** The user's own work on a page of the report, if it has been opened. */
  documentOf(name: string): Document | undefined {
    return this.#frames.documentOf(name);
  }

  /** Replaces the report. */
  async open(pages: ReportPages, job: Job): Promise<void> {
    const html = await pages.html(pages.firstName, job.signal);
    if (!job.isWanted) return;
    this.#frames.clear();
    this.#pages = pages;
    await this.#frames.add(pages.firstName, html);
    if (!job.isWanted) return;
    this.#show(pages.firstName);
    history.pushState(pages.firstName, '');
  }

  /** Goes back to where the user was before a job took the screen. */
  restore(): void {
    if (!this.report) this.#showStart();
    else if (!isShown('reports')) this.#show(this.#name);
  }

  #go(address: Address): void {
    history.pushState(address, '');
    this.#arrive(address);
  }

  #arrive(address: Address): void {
    Job.abandon();
    say();
    const pages = this.#pages;
    if (address === null || !pages) return this.#showStart();
    const [linkedName = '', part] = address.split('#');
    // The history may hold pages of an earlier audit.
    const name = pages.subjects.has(linkedName) ? linkedName : pages.firstName;
    if (this.#frames.documentOf(name)) return this.#show(name, part);
    void runJob(`Opening ${fileNameOf(titleOf(pages.subjects.get(name)))}`, async (job) => {
      const html = await pages.html(name, job.signal);
      if (job.isWanted) await this.#frames.add(name, html);
      if (job.isWanted) this.#show(name, part);
    });
  }

  #show(name: string, part?: string): void {
    [this.#name, this.#isAtStart] = [name, false];
    this.#frames.show(name, part);
    if (this.report) this.#onShow(this.report);
  }

  #showStart(): void {
    this.#isAtStart = true;
    showScreen('start');
    element('#resume').hidden = !this.#pages;
  }
}
