@import dev.genkan.hub.directory.item.ItemContent
@import dev.genkan.hub.directory.item.ItemFiles
@import dev.genkan.page.Page
@param Page page
@param ItemContent content
@if(content.icon() != null)
  <img class="mark" src="${page.url(ItemFiles.path(content.icon()))}" alt="" loading="lazy">
@else
  <span class="mark tint-${Math.floorMod(content.name().hashCode(), 8)}" aria-hidden="true">${Character.toString(content.name().codePointAt(0))}</span>
@endif
