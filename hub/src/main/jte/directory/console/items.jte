@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@param Page page
@param Listing<Item> items
@param Form<?> filter
@param Boolean open
!{boolean deleted = filter.checked("deleted");}
<div class="row">
  <h1>${page.text("directory.items")}</h1>
  <span class="muted grow tally">${page.text("directory.count", items.total())}</span>
  <a class="button" href="${page.url("/api/admin/items/export")}">${page.icon("download")}CSV</a>
  @if(page.may(ContentPermissions.ITEMS_CREATE))
    <a class="button" href="${page.link("/admin/items/import")}">${page.icon("upload")}${page.text("directory.import")}</a>
    <a class="button primary" href="${page.link("/admin/items/new")}">${page.icon("plus")}${page.text("directory.items.new")}</a>
  @endif
</div>
@if(!open)
  <p class="banner warning">${page.text("directory.closed")}</p>
@endif
<nav class="sections" aria-label="${page.text("directory.items")}">
  <a class="item" href="${page.link("/admin/items")}" aria-current="${deleted ? null : "page"}">${page.text("directory.items")}</a>
  <a class="item" href="${page.link("/admin/items?deleted=true")}" aria-current="${deleted ? "page" : null}">${page.text("directory.deleted")}</a>
</nav>
@template.directory.itemFilter(page = page, filter = filter, path = "/admin/items")
@if(items.items().isEmpty())
  <p class="panel muted">${page.text(deleted ? "list.noMatch" : "directory.items.none")}</p>
@else
  <ul class="panel list wrapping rows">
    @for(Item item : items.items())
      <li>
        @template.directory.mark(page = page, content = item.content())
        <div class="grow">
          <a href="${page.link("/admin/items/" + item.id())}"><bdi>${item.name()}</bdi></a>
          <small><bdi>${item.content().site()}</bdi> · ${page.time(item.updatedAt())}</small>
        </div>
        @template.directory.status(page = page, item = item)
      </li>
    @endfor
  </ul>
@endif
${page.pager(items)}
