// Filters and sorts the table. The view lives in the address, so that Back returns to it and a link can name it.
const section = document.querySelector('#documents');
const form = section.querySelector('#filters');
const table = section.querySelector('table');
const headers = [...table.querySelectorAll('th')];
const moreButton = section.querySelector('#more');

const FILTERS = ['search', 'status', 'kind'];
const ROWS_AT_A_TIME = Number(table.dataset.rowsAtATime);
const collator = new Intl.Collator('en', { numeric: true });

/** An FCC ID is written with or without its hyphens. */
const searchable = (text) => text.toLowerCase().replaceAll('-', '');

const rows = [...table.tBodies[0].rows].map((element, rank) => {
  const { status, kinds, path } = element.dataset;
  const [, fccIds, , ...counts] = [...element.cells].map((cell) => cell.textContent);
  const [discrepancies, doubted, unexplained, verified] = counts.map(Number);
  const text = searchable(`${fccIds} ${path}`);
  return {
    element,
    rank,
    status,
    kinds: kinds.split(' '),
    path,
    fccIds,
    text,
    discrepancies,
    doubted,
    unexplained,
    verified,
  };
});

let view;
let matching;
let shownCount;

function sortRows() {
  const header = headers.find(({ dataset }) => dataset.sort === view.get('sort')) ?? headers[0];
  const key = header.dataset.sort;
  const sign = view.has('descending') ? -1 : 1;
  const compare = (one, other) => (typeof one === 'number' ? one - other : collator.compare(one, other));
  rows.sort((one, other) => sign * compare(one[key], other[key]) || one.rank - other.rank);
  for (const each of headers) each.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', view.has('descending') ? 'descending' : 'ascending');
}

function showMore() {
  const next = matching.slice(shownCount, shownCount + ROWS_AT_A_TIME).map(({ element }) => element);
  for (const element of next) element.hidden = false;
  table.tBodies[0].append(...next);
  shownCount += next.length;
  moreButton.hidden = shownCount === matching.length;
  const [shown, total] = [shownCount, matching.length].map((count) => count.toLocaleString('en'));
  section.querySelector('#showing').textContent = shownCount ? `Showing ${shown} of ${total}` : 'No document matches.';
}

function filterRows() {
  const [search, status, kind] = FILTERS.map((name) => form.elements[name].value);
  const words = searchable(search).split(/\s+/);
  matching = rows.filter(
    (row) =>
      (!status || row.status === status) &&
      (!kind || row.kinds.includes(kind)) &&
      words.every((word) => row.text.includes(word)),
  );
  table.tBodies[0].replaceChildren();
  shownCount = 0;
  showMore();
}

function changeView(changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value) view.set(name, value);
    else view.delete(name);
  }
  history.replaceState(null, '', `#${view}`);
}

function followAddress() {
  view = new URLSearchParams(location.hash.slice(1));
  for (const name of FILTERS) form.elements[name].value = view.get(name) ?? '';
  sortRows();
  filterRows();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  changeView({ [target.name]: target.value });
  filterRows();
});
for (const header of headers) {
  header.addEventListener('click', () => {
    const order = header.getAttribute('aria-sort');
    // Counts start with the largest.
    const descending = order ? order === 'ascending' : header.classList.contains('figure');
    changeView({ sort: header.dataset.sort, descending });
    followAddress();
  });
}
moreButton.addEventListener('click', showMore);
window.addEventListener('hashchange', () => {
  followAddress();
  section.scrollIntoView();
});

form.hidden = false;
followAddress();
