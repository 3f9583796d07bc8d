@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.password.PasswordPolicy
@param Page page
@param Form<?> form
@param PasswordPolicy policy
@param String username
<h1>${page.text("reset.title")}</h1>
<p class="lead">${page.text("reset.lead", username)}</p>
<form method="post" action="${page.link("/auth/reset")}">
    ${page.errors(form)}
    <input type="hidden" name="token" value="${form.value("token")}">
    <input hidden autocomplete="username" value="${username}">
    @template.parts.newPassword(page = page, form = form, policy = policy)
    <button class="button primary wide">${page.text("reset.submit")}</button>
</form>
