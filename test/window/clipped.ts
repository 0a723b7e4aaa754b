/** Runs in the page, so it names nothing outside itself. */
function findClipped(): string[] {
  const SLACK = 1.5;
  const faults = new Set<string>();
  const isShown = (element: Element) =>
    element.checkVisibility() && !element.closest('.unseen, [inert], option, textarea');

  /** What hides a part of `rect` where no scrolling brings it back, or lets it spill on to its neighbours. */
  function faultOf(rect: DOMRect, owner: Element): string | undefined {
    let [scrollsAcross, scrollsDown] = [false, false];
    for (let box = owner; box; box = box.parentElement) {
      const { overflowX, overflowY, textOverflow, display } = getComputedStyle(box);
      if (display === 'inline' || display === 'contents') continue;
      const { left, right, top, bottom } = box.getBoundingClientRect();
      const across = rect.left < left - SLACK || rect.right > right + SLACK;
      // A line's box is taller than its letters.
      const down = rect.top + rect.height / 4 < top || rect.bottom - rect.height / 4 > bottom;
      // A text that is cut short on purpose can be read whole in its tooltip.
      if (across && textOverflow === 'ellipsis' && owner.closest('[title]')) return;
      scrollsAcross ||= overflowX === 'auto' || overflowX === 'scroll';
      scrollsDown ||= overflowY === 'auto' || overflowY === 'scroll';
      if (across && !scrollsAcross && overflowX !== 'visible') return 'clipped at the side';
      if (down && !scrollsDown && overflowY !== 'visible') return 'clipped above or below';
      if (
        across &&
        !scrollsAcross &&
        box.matches('button, label, .segmented, .field, .section-body, .cad-overlay, .top-bar > *')
      )
        return 'spills out';
    }
  }

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const { parentElement, textContent } = texts.currentNode;
    if (!textContent.trim() || !isShown(parentElement)) continue;
    range.selectNode(texts.currentNode);
    const rect = range.getBoundingClientRect();
    const fault = rect.width > 0 && faultOf(rect, parentElement);
    if (fault) faults.add(`${fault}: ${textContent.trim()}`);
  }

  const ruler = document.createElement('canvas').getContext('2d');
  for (const control of document.querySelectorAll<HTMLInputElement>('select, .number input')) {
    if (!isShown(control)) continue;
    const style = getComputedStyle(control);
    const isList = control instanceof HTMLSelectElement;
    const text = isList ? (control.selectedOptions[0]?.text ?? '') : control.value || control.placeholder;
    const ARROW = 18;
    const room = control.clientWidth - 2 * Number.parseFloat(style.paddingLeft) - (isList ? ARROW : 0);
    ruler.font = `${style.fontSize} ${style.fontFamily}`;
    if (ruler.measureText(text).width > room + SLACK) faults.add(`too long for its control: ${text}`);
  }
  for (const group of document.querySelectorAll('.segmented')) {
    const rows = new Set([...group.children].map((choice) => Math.round(choice.getBoundingClientRect().top)));
    if (rows.size > 1) faults.add(`wraps: ${group.getAttribute('aria-label')}`);
  }

  // An axis label is painted in a chart's margin, so one that is cut leaves ink on the margin's outer edge.
  for (const canvas of document.querySelectorAll<HTMLCanvasElement>('.chart canvas')) {
    const { width, height } = canvas;
    if (!isShown(canvas) || width === 1) continue;
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const margin = canvas.parentElement.querySelector<HTMLElement>('.chart-area').offsetLeft - 3;
    const hasAxis = canvas.parentElement.matches('.with-axis');
    const edges = [
      copy.getImageData(0, 0, 1, height),
      copy.getImageData(0, 0, margin, 1),
      copy.getImageData(0, height - 1, hasAxis ? width : margin, 1),
      copy.getImageData(width - 1, 0, 1, height),
    ];
    const [paper] = edges[0].data;
    if (edges.some(({ data }) => data.some((red, at) => at % 4 === 0 && Math.abs(red - paper) > 40)))
      faults.add(`axis label clipped: ${canvas.closest('.chart').ariaLabel}`);
  }
  return [...faults];
}

/** Each text in the window that cannot be read whole, with the reason. */
export const clippedTexts = (page): Promise<string[]> => page.evaluate(findClipped);
