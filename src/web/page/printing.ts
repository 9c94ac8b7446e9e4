/** A browser prints only the visible part of a frame, so the report is copied into the page for as long as printing lasts. */

export function printReports(shownReport: () => Document | undefined): void {
  const copy = Object.assign(document.createElement('div'), { id: 'printed' });
  let printed: Document | undefined;

  window.addEventListener('beforeprint', ({ type }) => {
    printed = shownReport();
    if (!printed) return;
    printed.defaultView?.dispatchEvent(new Event(type));
    const parts = printed.querySelectorAll('head > style, body > :not(script)');
    copy.replaceChildren(...[...parts].map((part) => document.importNode(part, true)));
    // First, so that the report's ids lead to its own elements.
    document.body.prepend(copy);
    document.body.classList.add('printing');
  });

  window.addEventListener('afterprint', ({ type }) => {
    copy.remove();
    document.body.classList.remove('printing');
    printed?.defaultView?.dispatchEvent(new Event(type));
  });
}
