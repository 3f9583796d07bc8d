@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param String username
@param Boolean claims
<h1>${page.text("signIn")}</h1>
<p class="lead">${page.text("mailbox.link.as", username)}</p>
@if(claims)
  <p class="banner warning">${page.text("mailbox.claim")} ${page.text("mailbox.claim.avoid")}</p>
@endif
<form method="post" action="${page.link("/auth/link")}">
  ${page.errors(form)}
  <input type="hidden" name="token" value="${form.value("token")}">
  ${page.field(form, "rememberMe").type("checkbox")}
  <button class="button primary wide">${page.text("signIn")}</button>
</form>
