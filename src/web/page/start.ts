/** The first screen's ways of giving documents: the file inputs, pasted text and the samples. */
import type { Offered } from './chosen.js';
import { element, onClick } from './dom.js';
import { chosenOptions } from './limits.js';
import { isShown } from './screens.js';
import { run } from './workers.js';

export type Take = (files: Offered[] | Promise<Offered[]>) => void;

const PASTED_NAME = 'Pasted text';

function takeFromInput(input: HTMLInputElement, take: Take): void {
  input.addEventListener('change', () => {
    const isFromFolder = input.webkitdirectory;
    take([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file, isFromFolder })));
    // So that the same file can be chosen again, once it has been corrected.
    input.value = '';
  });
}

function takePastedText(take: Take): void {
  const [form, text] = [element('#paste'), element<HTMLTextAreaElement>('#text')];
  const showForm = (isOpen: boolean): void => {
    form.hidden = !isOpen;
    element('#drop-zone').hidden = isOpen;
    (isOpen ? text : element('#open-paste')).focus();
  };
  onClick('#open-paste', () => showForm(true));
  onClick('#close-paste', () => showForm(false));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    take([{ path: PASTED_NAME, file: new Blob([text.value]) }]);
  });
  document.addEventListener('paste', ({ clipboardData, target }) => {
    if (!clipboardData || !isShown('start') || (target as Element).matches('input[type=number]')) return;
    // The browser then pastes into the field that has the focus.
    if (clipboardData.types.includes('text/plain')) showForm(true);
    else if (clipboardData.files.length > 0) take([...clipboardData.files].map((file) => ({ path: file.name, file })));
  });
}

export function takeFromStartScreen(take: Take): void {
  for (const selector of ['#files', '#folder']) takeFromInput(element(selector), take);
  takePastedText(take);
  for (const button of document.querySelectorAll<HTMLElement>('[data-sample]')) {
    const { sample = '' } = button.dataset;
    button.addEventListener('click', () => take(run('sample', sample, { options: chosenOptions() })));
  }
}
