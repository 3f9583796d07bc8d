@import gg.jte.Content
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.page.Page
@param Page page
@param Content fields
@param Item item
<div class="row">
  <h1><bdi>${item.name()}</bdi></h1>
  @template.directory.status(page = page, item = item)
</div>
@if(item.isPublic())
  <p class="banner">${page.text("directory.edit.reviewed")}</p>
@endif
@template.directory.reason(page = page, reason = item.reason())
<form method="post" action="${page.link("/directory/mine/items/" + item.id())}">
  ${fields}
  <div class="row">
    <button class="button primary">${page.text("directory.submitForReview")}</button>
    <a class="button" href="${page.link("/directory/mine")}">${page.text("action.cancel")}</a>
  </div>
</form>
