// Tells the page around an embed how high it is, in the messages of WordPress and of Embedly.
const secret = /secret=(\w+)/.exec(location.hash)?.[1];

function postHeight(): void {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  parent.postMessage({ message: "height", value: height, secret }, "*");
  parent.postMessage(JSON.stringify({ context: "iframe.resize", src: location.href, height }), "*");
}

// WordPress hides the frame until it hears of a height, and a hidden one is never resized.
postHeight();
new ResizeObserver(postHeight).observe(document.body);
addEventListener("message", ({ data }) => data?.message === "ready" && postHeight());

// Its sandbox lets no link open, so it is asked to follow them.
addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || !secret) return;
  event.preventDefault();
  parent.postMessage({ message: "link", value: link.href, secret }, "*");
});

// The box behind a poster looks better than a browser's sign for a broken image.
for (const image of document.querySelectorAll("img")) {
  image.onerror = () => image.remove();
  if (image.complete && image.currentSrc && image.naturalWidth === 0) image.remove();
}

export {};
