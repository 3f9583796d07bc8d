@import gg.jte.Content
@import dev.genkan.page.Page
@param Page page
@param Content fields
<h1>${page.text("directory.items.new")}</h1>
<p class="lead">${page.text("directory.items.new.lead")}</p>
<form method="post" action="${page.link("/admin/items/new")}">
  ${fields}
  <div><button class="button primary">${page.text("directory.publish")}</button></div>
</form>
