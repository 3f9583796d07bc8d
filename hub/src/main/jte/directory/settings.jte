@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
<section class="panel" id="directory">
  <h2>${page.text("directory")}</h2>
  <form method="post" action="${page.link("/admin/settings/directory")}">
    ${page.csrf()}
    ${page.errors(form)}
    ${page.field(form, "enabled").id("directory-enabled").label("directory.enabled").type("checkbox").hint("directory.enabled.hint")}
    ${page.field(form, "supportContact").type("email").hint("directory.supportContact.hint")}
    ${page.field(form, "paymentInstructions").type("textarea").hint("directory.paymentInstructions.hint")}
    <div><button class="button primary">${page.text("directory.saveSettings")}</button></div>
  </form>
</section>
