// Adds the CSRF token to every write that this page sends to its own site: forms, fetch and XMLHttpRequest.
(() => {
  const HEADER = "X-CSRF-Token";
  // The page's own token first: after a change of user in another tab, this page must not write in their name.
  const token = () =>
    document.querySelector("meta[name=csrf-token]")?.content ?? document.cookie.match(/(?:^|; )csrf_token=([^;]+)/)?.[1];
  const needsToken = (method, url) =>
    !/^(GET|HEAD|OPTIONS)$/i.test(method) && new URL(url, document.baseURI).origin === location.origin && token();

  const { fetch } = window;
  window.fetch = async (...parameters) => {
    const request = new Request(...parameters);
    if (needsToken(request.method, request.url) && !request.headers.has(HEADER)) request.headers.set(HEADER, token());
    return fetch(request);
  };

  const lacking = new WeakSet();
  const { open, setRequestHeader, send } = XMLHttpRequest.prototype;
  Object.assign(XMLHttpRequest.prototype, {
    open(method, url, ...rest) {
      if (needsToken(method, url)) lacking.add(this);
      else lacking.delete(this);
      open.call(this, method, url, ...rest);
    },
    setRequestHeader(name, value) {
      if (name.toLowerCase() === HEADER.toLowerCase()) lacking.delete(this);
      setRequestHeader.call(this, name, value);
    },
    send(body) {
      if (lacking.has(this)) this.setRequestHeader(HEADER, token());
      send.call(this, body);
    },
  });

  document.addEventListener("submit", ({ target: form, submitter }) => {
    // Attributes, as a field named "action" would hide the property.
    const method = submitter?.getAttribute("formmethod") ?? form.getAttribute("method") ?? "GET";
    const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
    form.querySelector("[data-csrf]")?.remove();
    if (!needsToken(method, action) || form.elements._csrf) return;
    const field = Object.assign(document.createElement("input"), { type: "hidden", name: "_csrf", value: token() });
    field.dataset.csrf = "";
    form.append(field);
  }, true);
})();
