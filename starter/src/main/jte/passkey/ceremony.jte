@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String origin
@param String path
@param String optionsPath
@param Form<?> form
@param Content fields
@if(!origin.isEmpty())
  <form method="post" action="${page.link(path)}" hidden data-passkey-origin="${origin}"
        data-passkey-options="${page.url(optionsPath)}" data-failed="${page.text("passkey.failed")}"
        data-exists="${page.text("error.PASSKEY_EXISTS")}">
    @if(form.refusal() != null)
      <p class="banner error" role="alert">${page.text(form.refusal().detail())}</p>
    @endif
    <input type="hidden" name="credential">
    ${fields}
  </form>
  <script type="module" src="${page.asset("passkeys.js")}"></script>
@endif
