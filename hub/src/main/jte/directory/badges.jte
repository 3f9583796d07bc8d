@import dev.genkan.page.Page
@import dev.genkan.hub.directory.browse.PublicItem
@param Page page
@param PublicItem item
@param boolean ad = false
@if(ad || item.sponsored())
  <span class="badge warning">${page.text("directory.sponsored")}</span>
@endif
@if(item.verified())
  <span class="badge success">${page.text("directory.verified")}</span>
@endif
