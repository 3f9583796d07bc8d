// Shows what needs a passkey only where one can work, and has the device fill in a form's "credential" field.

// By hand: older browsers lack the standard's JSON methods, and password managers answer with objects that break them.
const bytes = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
const text = (buffer) =>
  btoa(String.fromCharCode(...new Uint8Array(buffer))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
const withId = (thing) => ({ ...thing, id: bytes(thing.id) });

class Refusal extends Error {}

async function fetchOptions(form) {
  const { _csrf, confirmPassword } = form.elements;
  const answer = await fetch(form.dataset.passkeyOptions, {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      "Accept-Language": document.documentElement.lang,
      ...(_csrf && { "X-CSRF-Token": _csrf.value }),
    },
    body: JSON.stringify({ confirmPassword: confirmPassword?.value }),
  }).catch(() => null);
  const body = await answer?.json().catch(() => null);
  if (!answer?.ok || !body) throw new Refusal(body?.detail ?? document.body.dataset.offline, { cause: body });
  return body;
}

async function askDevice(options) {
  const publicKey = { ...options, challenge: bytes(options.challenge) };
  const { id, rawId, type, response } = await (options.user
    ? navigator.credentials.create({
      publicKey: { ...publicKey, user: withId(options.user), excludeCredentials: options.excludeCredentials.map(withId) },
    })
    : navigator.credentials.get({ publicKey: { ...publicKey, allowCredentials: options.allowCredentials.map(withId) } }));
  const parts = options.user ? ["attestationObject"] : ["authenticatorData", "signature", "userHandle"];
  const encoded = ["clientDataJSON", ...parts].filter((part) => response[part]).map((part) => [part, text(response[part])]);
  return { id, rawId: text(rawId), type, response: { ...Object.fromEntries(encoded), transports: response.getTransports?.() } };
}

function complain(form, error) {
  const other = error.name === "InvalidStateError" ? form.dataset.exists : form.dataset.failed;
  const line = Object.assign(document.createElement("p"), { textContent: error instanceof Refusal ? error.message : other });
  const password = error.cause?.errors?.confirmPassword && form.elements.confirmPassword;
  if (password) {
    password.closest(".field").querySelector(".errors").replaceChildren(line);
    password.ariaInvalid = "true";
    password.focus();
  } else {
    form.prepend(Object.assign(line, { className: "banner error", role: "alert" }));
  }
}

async function submit(event) {
  event.preventDefault();
  const form = event.target;
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  form.querySelector(".banner")?.remove();
  try {
    const { credential, rememberMe } = form.elements;
    credential.value = JSON.stringify(await askDevice(await fetchOptions(form)));
    const choice = document.getElementById("rememberMe");
    if (rememberMe && choice) rememberMe.value = choice.checked;
    form.submit();
  } catch (error) {
    complain(form, error);
  } finally {
    form.ariaBusy = null;
  }
}

for (const element of document.querySelectorAll("[data-passkey-origin]")) {
  if (window.PublicKeyCredential && new URL(element.dataset.passkeyOrigin).origin === location.origin) {
    element.hidden = false;
    element.addEventListener("submit", submit);
    document.querySelector("[data-passkey-unavailable]")?.remove();
  }
}
