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

// jsdom logs an error when asked about a pseudo-element, as antd does to measure scroll bars.
const { getComputedStyle: computeStyle } = window;
window.getComputedStyle = (element) => computeStyle(element);
