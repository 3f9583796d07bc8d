@import gg.jte.Content
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param String origin
@param Form<?> form
@param Content confirm
<h1>${page.text("passkey.add")}</h1>
<p class="lead">${page.text("passkey.add.lead")}</p>
@template.passkey.ceremony(page = page, origin = origin, form = form, path = "/profile/passkeys", optionsPath = "/api/user/passkeys/options", fields = @`
  ${page.csrf()}
  ${page.field(form, "name").hint("passkey.name.hint").autocomplete("off")}
  ${confirm}
  <button class="button primary wide">${page.text("passkey.add.submit")}</button>
`)
@template.passkey.unavailable(page = page)
@template.factor.cancel(page = page)
