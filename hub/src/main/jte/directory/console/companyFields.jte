@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> form
${page.csrf()}
<div class="pair">
  ${page.field(form, "name")}
  ${page.field(form, "website").type("url")}
</div>
<div class="pair">
  ${page.field(form, "domain")}
  ${page.field(form, "slug").hint("directory.slug.hint")}
  ${page.field(form, "status").type("select").options(Field.Option.named(page, "directory.company.", "active", "inactive"))}
</div>
