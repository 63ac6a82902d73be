// Reports the frame's height to the host page, in the message formats of WordPress and Embedly.
const secret = /secret=(\w+)/.exec(location.hash)?.[1];

function postHeight(): void {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  parent.postMessage({ message: "height", value: height, secret }, "*");
  parent.postMessage(JSON.stringify({ context: "iframe.resize", src: location.href, height }), "*");
}

// Post immediately: WordPress hides the frame until it gets a height, and a hidden frame never
// resizes.
postHeight();
new ResizeObserver(postHeight).observe(document.body);
addEventListener("message", ({ data }) => data?.message === "ready" && postHeight());

// WordPress's sandbox blocks links, so ask the host page to open them.
addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || !secret) return;
  event.preventDefault();
  parent.postMessage({ message: "link", value: link.href, secret }, "*");
});

// The placeholder behind a poster looks better than the browser's broken-image icon.
for (const image of document.querySelectorAll("img")) {
  image.onerror = () => image.remove();
  if (image.complete && image.currentSrc && image.naturalWidth === 0) image.remove();
}

export {};
