@import dev.genkan.validation.Form
@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@import dev.genkan.page.Panel
@param Page page
@param Form<?> form
@param String title
@param boolean open
@param boolean passwords
!{String callback = LocalPaths.orElse(form.value("callbackUrl"), "");}
<h1>${title}</h1>
@if(passwords)
  <form method="post" action="${page.link(page.path())}">
    ${page.errors(form)}
    <input type="hidden" name="callbackUrl" value="${callback}">
    ${page.field(form, "login").autocomplete("username").autofocus()}
    ${page.field(form, "password").type("password").autocomplete("current-password")}
    ${page.field(form, "rememberMe").type("checkbox")}
    <button class="button primary wide">${page.text("signIn")}</button>
  </form>
@endif
<div class="ways">${page.panels(Panel.Place.SIGN_IN)}</div>
@if(open && passwords)
  <p class="aside">
    ${page.text("signIn.new")}
    <a href="${page.link(LocalPaths.withParameter("/auth/register", "callbackUrl", callback))}">${page.text("register.title")}</a>
  </p>
@endif
