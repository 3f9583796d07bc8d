// Supabase hands its token over in the fragment, which never reaches the server.
const form = document.getElementById("supabase-reset");
const { token } = form.elements;
token.value ||= new URLSearchParams(location.hash.slice(1)).get("access_token") ?? "";
history.replaceState(null, "", location.pathname);
if (!token.value) {
  form.remove();
  document.getElementById("dead-link").hidden = false;
}
