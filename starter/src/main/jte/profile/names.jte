@import dev.genkan.identity.CurrentUser
@import dev.genkan.validation.Form
@import java.util.Map
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Form<?> picture
!{CurrentUser user = page.user().orElseThrow();}
<section class="panel" id="names">
  <div class="portrait">
    @template.parts.avatar(page = page, user = user)
    <div class="grow">
      <h2><bdi>${user.displayName()}</bdi></h2>
      <small><bdi>${user.email()}</bdi></small>
    </div>
    ${page.template("parts/picture", Map.of("path", "/profile/avatar", "label", page.text("profile.avatar"), "removable", user.avatarPath() != null))}
  </div>
  @template.parts.fileErrors(page = page, form = picture)
  <form method="post" action="${page.link("/profile")}">
    ${page.csrf()}
    ${page.errors(form)}
    <div class="pair">
      ${page.field(form, "displayName").autocomplete("name")}
      ${page.field(form, "username").autocomplete("username")}
    </div>
    <div><button class="button">${page.text("action.save")}</button></div>
  </form>
</section>
