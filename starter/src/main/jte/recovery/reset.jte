@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.password.PasswordPolicy
@param Page page
@param Form<?> form
@param PasswordPolicy policy
@param String username
@param Boolean claims
<h1>${page.text("reset.title")}</h1>
<p class="lead">${page.text("reset.lead", username)}</p>
@if(claims)
  <p class="banner warning">${page.text("mailbox.claim")}</p>
@endif
<form method="post" action="${page.link("/auth/reset")}">
    ${page.errors(form)}
    <input type="hidden" name="token" value="${form.value("token")}">
    <input hidden autocomplete="username" value="${username}">
    @template.parts.newPassword(page = page, form = form, policy = policy)
    <button class="button primary wide">${page.text("reset.submit")}</button>
</form>
