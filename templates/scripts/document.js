// The page can be read without this script. It adds the working of each mark, and the copy button.
const TIP_GAP_PX = 8;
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

async function copyQuery() {
  const query = document.querySelector('#query');
  const text = query.querySelector('textarea');
  const status = document.querySelector('#copy-status');
  try {
    await navigator.clipboard.writeText(text.value);
    status.textContent = 'Copied.';
  } catch {
    query.open = true;
    text.focus();
    text.select();
    status.textContent = 'The browser refused. The text is selected below: copy it from there.';
  }
}

/** On a narrow screen, an excerpt is wider than its frame. */
function centreOnHighlight(frame) {
  const mark = frame.querySelector('.mismatch') ?? frame.querySelector('.mark');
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

const copyButton = document.querySelector('#copy');
if (copyButton) {
  copyButton.hidden = false;
  copyButton.addEventListener('click', copyQuery);
}
document.querySelectorAll('.discrepancy .scrolls').forEach(centreOnHighlight);
