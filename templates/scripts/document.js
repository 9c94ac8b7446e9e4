// The page can be read without this script. It adds the working of each mark, and lets the reader shape the query.
// All its state is in the page, so a copy saved with ticks and remarks opens as it was left.
const TIP_GAP_PX = 8;
const ITEM_INDENT = '   ';
const query = document.querySelector('#query');
const tip = document.querySelector('#tip');
let explained;

function placeTip() {
  if (!explained) return;
  const { left, top, bottom } = explained.getBoundingClientRect();
  const fitsBelow = bottom + TIP_GAP_PX + tip.offsetHeight <= window.innerHeight;
  const furthestLeft = document.documentElement.clientWidth - tip.offsetWidth - TIP_GAP_PX;
  tip.style.left = `${Math.max(TIP_GAP_PX, Math.min(left, furthestLeft))}px`;
  tip.style.top = `${fitsBelow ? bottom + TIP_GAP_PX : top - TIP_GAP_PX - tip.offsetHeight}px`;
}

/** Shows the working of a mark, or with none, hides it. */
function explain(mark) {
  explained?.removeAttribute('aria-describedby');
  explained = mark;
  tip.hidden = !mark;
  if (!mark) return;
  tip.textContent = mark.dataset.tip;
  mark.setAttribute('aria-describedby', tip.id);
  placeTip();
}

/** Leaves out of the query what is not ticked, and puts the remarks in. */
function composeQuery() {
  const items = [...query.querySelectorAll('.item')];
  let count = 0;
  for (const item of items) {
    const choice = document.querySelector(`#${item.dataset.card} .choice`);
    const remark = choice.querySelector('textarea').value.trim();
    choice.hidden = false;
    item.hidden = !choice.querySelector('input').checked;
    if (!item.hidden) item.querySelector('.item-number').textContent = ++count;
    item.querySelector('.remark').textContent = remark && `\nRemark: ${remark}`.replaceAll('\n', `\n${ITEM_INDENT}`);
  }
  for (const request of query.querySelectorAll('.request'))
    request.hidden = !request.querySelector('.item:not([hidden])');
  const closing = query.querySelector('.closing');
  if (closing) closing.hidden = !query.querySelector('[data-fails-verdict]:not([hidden])');
  query.querySelector('#query-count').textContent = `(${count} of ${items.length} ticked)`;
  for (const status of document.querySelectorAll('.copy [role=status]')) status.textContent = '';
}

async function copyQuery(status) {
  const shown = query.querySelector('pre');
  if (!shown.querySelector('.item:not([hidden])')) {
    status.textContent = 'Nothing is ticked.';
    return;
  }
  const ticked = shown.cloneNode(true);
  for (const part of ticked.querySelectorAll('[hidden]')) part.remove();
  try {
    await navigator.clipboard.writeText(ticked.textContent);
    status.textContent = 'Copied.';
  } catch {
    query.querySelector('details').open = true;
    getSelection().selectAllChildren(shown);
    query.scrollIntoView();
    query.querySelector('[role=status]').textContent =
      'The browser refused. The text is selected below: copy it from there.';
  }
}

/** On a narrow screen, an excerpt is wider than its frame. */
function centreOnHighlight(frame) {
  const mark = frame.querySelector('.wrong, .doubted') ?? frame.querySelector('.mark');
  if (!mark) return;
  const { left, width } = mark.getBoundingClientRect();
  frame.scrollLeft += left + width / 2 - frame.getBoundingClientRect().left - frame.clientWidth / 2;
}

for (const type of ['pointerover', 'focusin']) {
  document.addEventListener(type, ({ target }) => explain(target.closest('[data-tip]')));
}
document.addEventListener('focusout', () => explain(null));
document.addEventListener('keydown', ({ key }) => key === 'Escape' && explain(null));
document.addEventListener('scroll', placeTip, { capture: true, passive: true });

if (query) {
  composeQuery();
  document.addEventListener('input', composeQuery);
}
for (const button of document.querySelectorAll('.copy button')) {
  button.hidden = false;
  button.addEventListener('click', () => copyQuery(button.previousElementSibling));
}
// It also reports each frame's first size.
const resizing = new ResizeObserver((changes) => changes.forEach(({ target }) => centreOnHighlight(target)));
for (const frame of document.querySelectorAll('.raised .scrolls')) resizing.observe(frame);
