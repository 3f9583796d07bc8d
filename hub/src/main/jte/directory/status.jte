@import dev.genkan.hub.directory.item.Item
@import dev.genkan.page.Page
@param Page page
@param Item item
@if(item.deletedAt() != null)
  <span class="badge">${page.text(item.deletedByStaff() ? "directory.removed" : "directory.deleted")}</span>
@else
  <span class="badge ${item.isPublic() ? "success" : item.isWaiting() ? "warning" : "error"}">${page.text("directory.status." + item.status().id())}</span>
  @if(item.changeStatus() != null)
    <span class="badge ${item.isWaiting() ? "warning" : "error"}">${page.text("directory.change." + item.changeStatus().id())}</span>
  @endif
@endif
