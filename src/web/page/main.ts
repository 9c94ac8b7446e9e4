/** The page's own script. It shows things and keeps time; the workers do the reading and checking. */
import { fileNameOf } from '../../report/html/page-names.js';
import { plural } from '../../report/wording.js';
import { auditChosen, openSaved } from './audit.js';
import { chooseAmong } from './chosen.js';
import { onClick } from './dom.js';
import { takeDrops } from './dropping.js';
import { chosenOptions, offerLimits } from './limits.js';
import { printReports } from './printing.js';
import { afterEachJob, runJob } from './progress.js';
import { ReportPages } from './report-pages.js';
import { closeMenuFrom, offerSavingOf, saveOnRequest } from './saving.js';
import { say, sayFailure } from './screens.js';
import { type Take, takeFromStartScreen } from './start.js';
import { Viewer } from './viewer.js';
import { keepOneWorker } from './workers.js';

const NO_DOCUMENT = 'No PDF, Word, Excel, CSV or text file was found there.';
const MOST_NAMED = 3;

function describeLeftOut(paths: readonly string[]): string {
  if (paths.length === 0) return '';
  const names = paths.slice(0, MOST_NAMED).map(fileNameOf);
  if (paths.length > MOST_NAMED) names.push(`${paths.length - MOST_NAMED} more`);
  return `Left out ${plural(paths.length, 'file')} that rfaudit can’t read: ${new Intl.ListFormat('en').format(names)}.`;
}

const audit: Take = (offered) => {
  say();
  void runJob('Looking for documents', async (job) => {
    const { chosen, isSavedResults, leftOut } = await chooseAmong(await offered);
    if (!job.isWanted) return;
    if (chosen.length === 0) return say(`${NO_DOCUMENT} ${describeLeftOut(leftOut)}`);
    const audited = await (isSavedResults ? openSaved : auditChosen)(chosen, chosenOptions(), job);
    if (!job.isWanted || audited.results.documents.length === 0) return;
    await viewer.open(await ReportPages.of(audited), job);
    if (job.isWanted) say(`${audited.warning ?? ''} ${describeLeftOut(leftOut)}`.trim());
  });
};

/** Events in a report's frame don't reach the page around it, so each is listened to as well. */
function listenTo(target: Document): void {
  takeDrops(target, audit);
  closeMenuFrom(target);
}

const viewer = new Viewer(listenTo, offerSavingOf);

listenTo(document);
offerLimits();
takeFromStartScreen(audit);
saveOnRequest(viewer);
printReports(() => viewer.report?.document);
onClick('#print', () => window.print());
afterEachJob(() => {
  viewer.restore();
  keepOneWorker().catch(sayFailure);
});
keepOneWorker().catch(sayFailure);
