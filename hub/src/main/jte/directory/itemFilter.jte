@import dev.genkan.page.Field
@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> filter
@param String path
<form class="filters" action="${page.link(path)}">
  ${page.field(filter, "search").type("search")}
  ${page.field(filter, "status").type("select").options(Field.Option.named(page, "directory.status.", "all", "pending", "approved", "rejected"))}
  ${page.field(filter, "sortBy").label("directory.sortBy").type("select").options(Field.Option.named(page, "directory.sortBy.", "updated_at", "submitted_at", "name", "status"))}
  ${page.field(filter, "sortOrder").label("directory.sortOrder").type("select").options(Field.Option.named(page, "directory.sortOrder.", "desc", "asc"))}
  <input type="hidden" name="deleted" value="${filter.value("deleted")}">
  <button class="button">${page.text("action.filter")}</button>
</form>
