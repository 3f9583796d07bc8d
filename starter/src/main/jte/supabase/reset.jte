@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.password.PasswordPolicy
@param Page page
@param Form<?> form
@param PasswordPolicy policy
<h1>${page.text("reset.title")}</h1>
<p class="banner error" id="dead-link" hidden>${page.text("error.LINK_EXPIRED")}</p>
<form method="post" action="${page.link("/auth/supabase/reset")}" id="supabase-reset">
  ${page.errors(form)}
  <input type="hidden" name="token" value="${form.value("token")}">
  @template.parts.newPassword(page = page, form = form, policy = policy)
  <p class="hint">${page.text("supabase.reset.claim")}</p>
  <button class="button primary wide">${page.text("reset.submit")}</button>
</form>
<p class="aside"><a href="${page.link("/auth/forgot")}">${page.text("supabase.reset.again")}</a></p>
<script type="module" src="${page.asset("supabase-reset.js")}"></script>
