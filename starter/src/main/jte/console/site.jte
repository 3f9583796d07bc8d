@import dev.genkan.registration.Admission
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
@param Form<?> picture
<section class="panel" id="site">
  <div class="portrait">
    <img class="logo" src="${page.url(page.site().logoPath())}" alt="" width="48" height="48">
    <h2 class="grow">${page.text("settings.site")}</h2>
    @template.parts.picture(page = page, path = "/admin/settings/logo", label = page.text("settings.logo"), removable = page.site().logoId().isPresent())
  </div>
  @template.parts.fileErrors(page = page, form = picture)
  <form method="post" action="${page.link("/admin/settings")}">
    ${page.csrf()}
    ${page.errors(form)}
    ${page.field(form, "siteName")}
    ${page.field(form, "registration").type("radio").options(Admission.options(page))}
    <div><button class="button primary">${page.text("action.save")}</button></div>
  </form>
</section>
