@import dev.genkan.page.Panel
@import dev.genkan.site.LocalPaths
@param dev.genkan.page.Page page
@param dev.genkan.validation.Form<?> form
@param dev.genkan.password.PasswordPolicy policy
@param boolean passwords
!{String callback = LocalPaths.orElse(form.value("callbackUrl"), "");}
<h1>${page.text("register.title")}</h1>
@if(passwords)
  <form method="post" action="${page.link("/auth/register")}">
    ${page.errors(form)}
    <input type="hidden" name="callbackUrl" value="${callback}">
    <input type="hidden" name="invitation" value="${form.value("invitation")}">
    ${page.field(form, "username").autocomplete("username").autofocus()}
    ${page.field(form, "email").type("email").autocomplete("email")}
    @template.parts.newPassword(page = page, form = form, policy = policy)
    <button class="button primary wide">${page.text("register.submit")}</button>
  </form>
@endif
<div class="ways">${page.panels(Panel.Place.REGISTER)}</div>
<p class="aside">
  ${page.text("register.known")}
  <a href="${page.link(LocalPaths.withParameter("/login", "callbackUrl", callback))}">${page.text("signIn")}</a>
</p>
