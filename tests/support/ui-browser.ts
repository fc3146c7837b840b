// What antd expects of a browser and jsdom lacks. jsdom lays nothing out, so every size is zero and none changes.

window.matchMedia = (media) =>
  Object.assign(new EventTarget(), { media, matches: false, onchange: null, addListener() {}, removeListener() {} });

window.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
};

Range.prototype.getBoundingClientRect = () => document.createElement('span').getBoundingClientRect();

// antd uses a channel only to wait for the next task. Node's own would keep the process alive.
class NextTaskChannel {
  port1: { onmessage?: (event: { data: unknown }) => void } = {};
  port2 = { postMessage: (data: unknown) => setTimeout(() => this.port1.onmessage?.({ data })) };
}
Object.assign(window, { MessageChannel: NextTaskChannel });

// jsdom tries each of antd's thousands of rules on an element and all its ancestors. Without a layout, the only rules
// that matter are those that put an element out of sight or out of reach, or bring it back.
const reachProperties = ['display', 'visibility', 'opacity', 'pointer-events'];
const trimmedSheets = new WeakSet<CSSStyleSheet>();

function trim(sheet: CSSStyleSheet) {
  for (let index = sheet.cssRules.length - 1; index >= 0; index--) {
    const { style } = sheet.cssRules[index] as Partial<CSSStyleRule>;
    const isAboutReach = reachProperties.some((property) => style?.getPropertyValue(property));
    if (style && !isAboutReach) sheet.deleteRule(index);
  }
  trimmedSheets.add(sheet);
}

const { getComputedStyle: computeStyle } = window;
window.getComputedStyle = (element) => {
  for (const sheet of document.styleSheets) if (!trimmedSheets.has(sheet)) trim(sheet);
  // jsdom logs an error when asked about a pseudo-element, as antd does to measure scroll bars.
  return computeStyle(element);
};
