// Posts the authorization code to the widget that opened this window. The browser delivers the
// message only if that widget is on the origin that the user authorized.

const code = document.querySelector<HTMLElement>("#code");
if (code && window.opener && !window.opener.closed) {
  window.opener.postMessage({ movielist_code: code.textContent }, code.dataset.origin);
}

export {};
