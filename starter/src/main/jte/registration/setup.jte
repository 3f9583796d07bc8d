@import dev.genkan.registration.Admission
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param dev.genkan.password.PasswordPolicy policy
<h1>${page.text("setup.heading", page.site().name())}</h1>
<p class="lead">${page.text("setup.lead")}</p>
<form method="post" action="${page.link("/setup")}">
  ${page.errors(form)}
  @if(form.value("token").isEmpty() || !form.errors("token").isEmpty())
    ${page.field(form, "token").label("setup.token").hint("setup.token.hint").autocomplete("off").autofocus()}
  @else
    <input type="hidden" name="token" value="${form.value("token")}">
  @endif
  ${page.field(form, "username").autocomplete("username").autofocus()}
  ${page.field(form, "email").type("email").autocomplete("email")}
  @template.parts.newPassword(page = page, form = form, policy = policy)
  ${page.field(form, "registration").type("radio").options(Admission.options(page))}
  <button class="button primary wide">${page.text("setup.submit")}</button>
</form>
