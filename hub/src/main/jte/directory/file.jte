@import dev.genkan.hub.directory.item.FileKind
@import dev.genkan.hub.directory.item.ItemFiles
@import dev.genkan.page.Page
@param Page page
@param FileKind kind
@param String name
@param String id
<li>
  <input type="hidden" name="${name}" value="${id}">
  @if(kind == FileKind.VIDEO)
    <video src="${id.isEmpty() ? null : page.url(ItemFiles.path(id))}" preload="metadata" muted></video>
  @else
    <img src="${id.isEmpty() ? null : page.url(ItemFiles.path(id))}" alt="">
  @endif
  <button type="button" class="round" data-remove aria-label="${page.text("action.remove")}">${page.icon("close")}</button>
</li>
