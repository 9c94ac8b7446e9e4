/** The Save menu: the report as HTML, the results as CSV or JSON, and marked-up copies of the PDFs. */
import type { DocumentResult } from '../../model/result.js';
import { explainFailure } from '../../pipeline/failure.js';
import { fileNameOf, INDEX_NAME } from '../../report/html/page-names.js';
import { hasComments } from '../../report/pdf/comments.js';
import { plural } from '../../report/wording.js';
import { filesAt, onEachFile } from './audit.js';
import { element } from './dom.js';
import { htmlOf } from './frames.js';
import { type Job, runJob } from './progress.js';
import { type ReportPages, titleOf } from './report-pages.js';
import { say } from './screens.js';
import type { ShownReport, Viewer } from './viewer.js';
import { run } from './workers.js';

type Content = string | Uint8Array;
type NamedContent = [name: string, content: Content];

interface Saver {
  isOffered(report: ShownReport): boolean;
  make(report: ShownReport, job: Job, viewer: Viewer): Promise<NamedContent | undefined>;
}

/** Long enough for the browser to start the download, however long the user takes over its dialog. */
const DOWNLOAD_LIFE_MS = 60_000;
const MEDIA_TYPES: Partial<Record<string, string>> = {
  html: 'text/html',
  csv: 'text/csv',
  json: 'application/json',
  pdf: 'application/pdf',
  zip: 'application/zip',
};

const menu = element<HTMLDetailsElement>('#save');
const withoutExtension = (path: string): string => path.replace(/\.[a-z\d]+$/i, '');
const markedUpName = (path: string): string => `${withoutExtension(path)} - marked up.pdf`;

/** After the only document, or the folder that holds them all. */
function nameOfAudit({ audit }: ReportPages): string {
  const names = new Set(audit.results.documents.map(({ path }) => path.split(/[\\/]/).find(Boolean)));
  const [name] = names.size === 1 ? names : [];
  return name ? `${withoutExtension(name)} - rfaudit` : 'rfaudit';
}

function resultsToMark({ audit: { results, files } }: ReportPages): DocumentResult[] {
  return results.documents.filter((result) => files.has(result.path) && hasComments(result));
}

function shownResultToMark({ pages, name }: ShownReport): DocumentResult | undefined {
  const subject = pages.subjects.get(name);
  return resultsToMark(pages).find(({ path }) => subject && 'result' in subject && subject.result.path === path);
}

function markUp(
  { audit: { files, options } }: ReportPages,
  result: DocumentResult,
  signal: AbortSignal,
): Promise<Content> {
  return run('markUp', result, { options, signal, files: filesAt(files, [result.path]) });
}

/** A file that can't be made is named on the page, and the rest are still saved. */
async function zipOf<Item>(
  { job, pages, items }: { job: Job; pages: ReportPages; items: Item[] },
  labelOf: (item: Item) => string,
  make: (item: Item, signal: AbortSignal) => Promise<NamedContent>,
): Promise<Uint8Array | undefined> {
  const failures: string[] = [];
  job.begin(`Making ${plural(items.length, 'file')}`, items.length);
  const made = await onEachFile(job, items, labelOf, (item, { signal }) =>
    make(item, signal).catch((error: unknown) => {
      failures.push(`${labelOf(item)}: ${signal.aborted ? 'It was skipped.' : explainFailure(error)}`);
    }),
  );
  job.signal.throwIfAborted();
  if (failures.length > 0) say(`${plural(failures.length, 'file')} could not be made. ${failures[0]}`);
  const files = made.filter((file) => file !== undefined);
  return files.length > 0 ? run('zip', files, { options: pages.audit.options, signal: job.signal }) : undefined;
}

const resultsAs = (format: 'csv' | 'json'): Saver => ({
  isOffered: () => true,
  async make({ pages }, { signal }) {
    const { results, options } = pages.audit;
    return [`${nameOfAudit(pages)}.${format}`, await run('format', { results, format }, { options, signal })];
  },
});

/** By the `data-save` of their buttons. */
const SAVERS: Record<string, Saver> = {
  page: {
    isOffered: ({ pages, name }) => pages.subjects.has(name),
    async make({ pages, name, document }) {
      const title = withoutExtension(fileNameOf(titleOf(pages.subjects.get(name))));
      return [`${title} - rfaudit.html`, htmlOf(document, { standsAlone: true })];
    },
  },
  site: {
    isOffered: ({ pages }) => pages.hasIndex,
    async make({ pages }, job, viewer) {
      const items = [INDEX_NAME, ...pages.subjects.keys()];
      const zip = await zipOf(
        { job, pages, items },
        (name) => titleOf(pages.subjects.get(name)),
        async (name, signal) => {
          // The open index holds only the rows that its filter lets through.
          const opened = name === INDEX_NAME ? undefined : viewer.documentOf(name);
          return [name, opened ? htmlOf(opened, { standsAlone: false }) : await pages.html(name, signal)];
        },
      );
      return zip && [`${nameOfAudit(pages)}.zip`, zip];
    },
  },
  'marked-up': {
    isOffered: (report) => shownResultToMark(report) !== undefined,
    async make(report, { signal }) {
      const result = shownResultToMark(report);
      return result && [markedUpName(fileNameOf(result.path)), await markUp(report.pages, result, signal)];
    },
  },
  'all-marked-up': {
    isOffered: (report) => resultsToMark(report.pages).length > (shownResultToMark(report) ? 1 : 0),
    async make({ pages }, job) {
      const zip = await zipOf(
        { job, pages, items: resultsToMark(pages) },
        ({ path }) => path,
        async (result, signal) => [markedUpName(result.path), await markUp(pages, result, signal)],
      );
      return zip && [`${nameOfAudit(pages)} - marked up.zip`, zip];
    },
  },
  csv: resultsAs('csv'),
  json: resultsAs('json'),
};

const BUTTONS = [...document.querySelectorAll<HTMLElement>('[data-save]')].map((button) => ({
  button,
  saver: SAVERS[button.dataset.save ?? ''] as Saver,
}));

function download([name, content]: NamedContent): void {
  const type = MEDIA_TYPES[name.slice(name.lastIndexOf('.') + 1)];
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

export function offerSavingOf(report: ShownReport): void {
  for (const { button, saver } of BUTTONS) button.hidden = !saver.isOffered(report);
}

/** `target` is the page, or a report inside it. */
export function closeMenuFrom(target: Document): void {
  target.addEventListener('click', (event) => (menu.open &&= menu.contains(event.target as Node)));
  target.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !menu.open) return;
    menu.open = false;
    element('summary', menu).focus();
  });
}

export function saveOnRequest(viewer: Viewer): void {
  for (const { button, saver } of BUTTONS) {
    button.addEventListener('click', () => {
      const { report } = viewer;
      if (menu.open) element('summary', menu).focus();
      menu.open = false;
      if (!report) return;
      say();
      void runJob('Saving', async (job) => {
        const file = await saver.make(report, job, viewer);
        if (file && job.isWanted) download(file);
      });
    });
  }
}
