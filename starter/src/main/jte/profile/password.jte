@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.password.PasswordPolicy
@param Page page
@param Form<?> form
@param PasswordPolicy policy
@param Boolean has
<section class="panel" id="password">
  <h2>${page.text("field.password")}</h2>
  <p class="muted">${page.text(has ? "profile.password.lead" : "profile.password.none")}</p>
  <details class="more" open="${form.refusal() != null}">
    <summary>${page.text(has ? "profile.password.other" : "profile.password.choose")}</summary>
    <form method="post" action="${page.link("/profile/password")}">
      ${page.csrf()}
      ${page.errors(form)}
      <div class="pair">
        @if(has)
          ${page.field(form, "currentPassword").type("password").autocomplete("current-password")}
        @endif
        @template.parts.newPassword(page = page, form = form, policy = policy, name = "newPassword")
      </div>
      <div><button class="button">${page.text(has ? "profile.password.change" : "profile.password.add")}</button></div>
    </form>
  </details>
</section>
