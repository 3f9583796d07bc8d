@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String origin
@param Form<?> form
@template.passkey.ceremony(page = page, origin = origin, form = form, path = "/auth/second-step/passkey", optionsPath = "/api/auth/second-step/passkey/options", fields = @`
  <button class="button primary wide">${page.icon("key")}${page.text("passkey.use")}</button>
`)
@template.passkey.unavailable(page = page)
