/** An element that page.hbs is known to have. */
export function element<Kind extends Element = HTMLElement>(selector: string, within: ParentNode = document): Kind {
  const found = within.querySelector<Kind>(selector);
  if (!found) throw new Error(`The page has no ${selector}. It may be cut short: get a new copy.`);
  return found;
}

export function onClick(selector: string, action: () => void): void {
  element(selector).addEventListener('click', action);
}

/** Resolves once the browser has read the whole file, which ends with the worker's code and data. */
export const pageLoaded = new Promise<unknown>((resolve) => document.addEventListener('DOMContentLoaded', resolve));
