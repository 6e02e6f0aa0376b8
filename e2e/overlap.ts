/**
 * What is wrong with the visible text inside an element, SVG and HTML alike: labels that lie on
 * each other, leave their box, are cut off with no ellipsis, or are under 12 px. What is merely
 * scrolled out of view counts as visible, so a large picture is checked whole.
 */
export async function labelFaults(locator) {
  await locator.page().evaluate(() => document.fonts.ready);
  return locator.evaluate((root) => {
    const SLACK = 1;
    // The editor lays out its own text, and a chip in flight passes over others by design.
    const EXEMPT = ".monaco-editor, .flight, title, option, style, script";
    const meet = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
    const isAcross = (a, b) =>
      a.left >= b.left - SLACK && a.right <= b.right + SLACK;
    const isDown = (a, b) =>
      a.top >= b.top - SLACK && a.bottom <= b.bottom + SLACK;
    const cut = (a, b) => ({
      left: Math.max(a.left, b.left),
      right: Math.min(a.right, b.right),
      top: Math.max(a.top, b.top),
      bottom: Math.min(a.bottom, b.bottom),
    });

    const faults = [];
    const labels = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const element = node.parentElement;
      const text = node.data.trim();
      const options = { visibilityProperty: true, opacityProperty: true };
      if (!text || element.closest(EXEMPT) || !element.checkVisibility(options))
        continue;
      const name = JSON.stringify(text.slice(0, 40));
      const svgText = element.closest("text");
      const size =
        parseFloat(getComputedStyle(element).fontSize) *
        (svgText?.getScreenCTM().a ?? 1);
      const range = document.createRange();
      range.selectNodeContents(node);
      // A line's box is taller than its letters.
      let lines = [...range.getClientRects()]
        .filter(({ width }) => width > 0)
        .map(({ left, right, top, bottom }) => {
          const middle = (top + bottom) / 2;
          return {
            left,
            right,
            top: middle - size / 2,
            bottom: middle + size / 2,
          };
        });
      if (lines.length === 0) continue;

      const stayIn = (box) => {
        if (!lines.every((line) => isAcross(line, box) && isDown(line, box)))
          faults.push(`${name} leaves its box`);
      };
      let scroller;
      if (svgText) {
        // A label's box is the rectangle that it starts in, in the nearest group that has one.
        const [{ left, right, top, bottom }] = lines;
        for (
          let group = svgText.parentElement;
          group.tagName === "g";
          group = group.parentElement
        ) {
          const box = [
            ...group.querySelectorAll(":scope > rect, :scope > g > .frame"),
          ]
            .map((rect) => rect.getBoundingClientRect())
            .find((rect) => meet(rect, { left, right, top, bottom }));
          if (!box) continue;
          stayIn(box);
          break;
        }
      }
      for (
        let above = svgText?.ownerSVGElement ?? element;
        above && !scroller;
        above = above.parentElement
      ) {
        const style = getComputedStyle(above);
        const box = above.getBoundingClientRect();
        if (/auto|scroll/.test(style.overflow)) scroller = above;
        // It is only for screen readers.
        else if (style.overflow !== "visible" && box.width <= 1) lines = [];
        else if (style.textOverflow === "ellipsis")
          lines = lines.map((line) => cut(line, box));
        else if (style.overflow !== "visible" || above.matches("button, li"))
          stayIn(box);
      }
      if (lines.length > 0 && size < 11.99)
        faults.push(`${name} is ${size.toFixed(1)} px`);
      const window = scroller?.getBoundingClientRect();
      for (const line of lines)
        labels.push({
          node,
          name,
          scroller,
          line,
          seen: window ? cut(line, window) : line,
        });
    }

    labels.sort((a, b) => a.line.top - b.line.top);
    labels.forEach((a, index) => {
      for (
        let next = index + 1;
        labels[next]?.line.top < a.line.bottom;
        next++
      ) {
        const b = labels[next];
        const part = a.scroller === b.scroller ? "line" : "seen";
        if (a.node !== b.node && meet(a[part], b[part]))
          faults.push(`${a.name} lies on ${b.name}`);
      }
    });
    return [...new Set(faults)];
  });
}
