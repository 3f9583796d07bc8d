@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String origin
@param Form<?> form
@param String callback
@template.passkey.ceremony(page = page, origin = origin, form = form, path = "/auth/passkey", optionsPath = "/api/auth/passkey/options", fields = @`
  <input type="hidden" name="callbackUrl" value="${callback}">
  <input type="hidden" name="rememberMe" value="${String.valueOf(form.checked("rememberMe"))}">
  <button class="button wide">${page.icon("key")}${page.text("passkey.signIn")}</button>
`)
