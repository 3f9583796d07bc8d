@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@param Page page
@param Form<?> filter
<form class="filters" action="${page.link(page.path())}">
  ${page.field(filter, "search").type("search")}
  <button class="button">${page.text("action.filter")}</button>
</form>
