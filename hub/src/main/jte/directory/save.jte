@import dev.genkan.page.Page
@import dev.genkan.hub.directory.browse.PublicItem
@param Page page
@param PublicItem item
@param boolean compact = false
<form class="saving" method="post" action="${page.link(item.path() + "/save")}" data-api="${page.url("/api/items/" + item.id() + "/save")}" data-saved="${page.text("notice.itemSaved")}">
  ${page.csrf()}
  @if(compact)
    <button class="round" title="${page.text("directory.save")}" aria-label="${page.text("directory.saveNamed", item.content().name())}">${page.icon("hub/directory.svg#bookmark")}</button>
  @else
    <button class="button">${page.icon("hub/directory.svg#bookmark")}${page.text("directory.save")}</button>
  @endif
</form>
