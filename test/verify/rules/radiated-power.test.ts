import { mpeExhibit, mpeTable, pthExhibit, table } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const fromErp = (density: string) =>
  mpeExhibit(
    table(
      'Frequency (MHz) | ERP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)',
      `2437 | 100.0 | 20 | ${density} | 1.0`,
    ),
  );
const withGain = (density: string) =>
  mpeExhibit(mpeTable(`802.11b | 2437 | 20.00 | 100.0 | 3.00 | 1.995 | 20 | ${density} | 1.0 | Pass`));
const compared = (cells: string) =>
  pthExhibit(
    table(
      'Frequency (MHz) | Conducted power (dBm) | Antenna gain (dBi) | ERP (dBm) | ERP (mW) | Distance (cm) | Pth (mW)',
      `2480 | 2.16 | ${cells} | 0.5 | 2.72`,
    ),
  );

testNote('erp-as-eirp', {
  valid: { 'ERP converted first': fromErp('0.0326') },
  invalid: { 'ERP used as it stands': [fromErp('0.0199'), /from the ERP/] },
});

testNote('gain-not-applied', {
  valid: { 'the gain is applied': withGain('0.0397') },
  invalid: { 'the gain is left out': [withGain('0.0199'), /without the antenna gain/] },
});

testNote('lesser-power-compared', {
  valid: { 'the ERP is the greater': compared('3.00 | 3.01 | 2.00') },
  invalid: { 'the conducted power is the greater': [compared('-0.68 | -0.67 | 0.857'), /the greater 1\.644 mW/] },
});
