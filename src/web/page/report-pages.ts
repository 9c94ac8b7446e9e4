/** Has the workers make the pages that `--html` would write. Each is made when it is first wanted. */
import { INDEX_NAME } from '../../report/html/page-names.js';
import type { PageSubject } from '../worker/report-pages.js';
import { type Audit, filesAt } from './audit.js';
import { run } from './workers.js';

const FROM_SAVED_RESULTS = 'Saved results don’t hold the document itself.';
const NOT_DRAWN = 'Drawing the document was stopped, or took too long.';

export class ReportPages {
  private constructor(
    readonly audit: Audit,
    private readonly indexHtml: string,
    /** Each page but the index, by name. */
    readonly subjects: ReadonlyMap<string, PageSubject>,
  ) {}

  static async of(audit: Audit): Promise<ReportPages> {
    const { html, subjects } = await run('index', audit.results, { options: audit.options });
    return new ReportPages(audit, html, subjects);
  }

  /** One document has no need of an index. */
  get hasIndex(): boolean {
    return this.subjects.size > 1 || this.audit.results.partial === true;
  }

  get firstName(): string {
    return this.hasIndex ? INDEX_NAME : ([...this.subjects.keys()][0] ?? INDEX_NAME);
  }

  /** If drawing the document is stopped, its page quotes the numbers. */
  async html(name: string, signal: AbortSignal): Promise<string> {
    const subject = this.subjects.get(name);
    if (!subject) return this.indexHtml;
    const { options, files } = this.audit;
    const documents = 'result' in subject ? [subject.result] : subject.filing.documents;
    const paths = documents.map(({ path }) => path);
    const input = { subject, standsAlone: !this.hasIndex };
    if (files.size === 0) return run('page', { ...input, reason: FROM_SAVED_RESULTS }, { options, signal });
    return run('page', input, { options, signal, files: filesAt(files, paths) }).catch(() =>
      run('page', { ...input, reason: NOT_DRAWN }, { options }),
    );
  }
}

export function titleOf(subject: PageSubject | undefined): string {
  if (!subject) return 'All documents';
  return 'result' in subject ? subject.result.path : `Filing ${subject.filing.fccId ?? ''}`.trim();
}
