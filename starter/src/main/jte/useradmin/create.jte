@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.password.PasswordPolicy
@param Page page
@param Form<?> form
@param PasswordPolicy policy
<h1>${page.text("users.new")}</h1>
<section class="panel">
    <form method="post" action="${page.link("/admin/new-user")}">
        ${page.csrf()}
        ${page.errors(form)}
        <div class="pair">
            ${page.field(form, "username").autocomplete("off").autofocus()}
            ${page.field(form, "email").type("email").autocomplete("off")}
        </div>
        @template.parts.newPassword(page = page, form = form, policy = policy)
        <p class="hint">${page.text("users.new.hint")}</p>
        <div><button class="button primary">${page.text("register.submit")}</button></div>
    </form>
</section>
