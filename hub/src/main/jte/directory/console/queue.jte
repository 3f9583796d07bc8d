@import java.time.Instant
@import dev.genkan.hub.directory.item.Item
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@param Page page
@param Listing<Item> items
@param Instant now
<div class="row">
  <h1>${page.text("directory.review")}</h1>
  <span class="muted">${page.text("directory.count", items.total())}</span>
</div>
@if(items.items().isEmpty())
  <div class="empty">
    ${page.icon("check")}
    <h2>${page.text("directory.review.empty")}</h2>
    <p class="muted">${page.text("directory.review.empty.lead")}</p>
  </div>
@else
  <ul class="panel list wrapping rows">
    @for(Item item : items.items())
      <li>
        @template.directory.mark(page = page, content = item.latest())
        <div class="grow">
          <a href="${page.link("/admin/review/" + item.id())}"><bdi>${item.latest().name()}</bdi></a>
          <small><bdi>${item.latest().site()}</bdi> · ${page.text("directory.due")} ${page.time(item.dueAt())}</small>
        </div>
        @if(item.dueAt().isBefore(now))
          <span class="badge error">${page.text("directory.overdue")}</span>
        @endif
        @if(item.priority())
          <span class="badge warning">${page.text("directory.priority")}</span>
        @endif
        @if(item.proposal() != null)
          <span class="badge">${page.text("directory.change.pending")}</span>
        @endif
      </li>
    @endfor
  </ul>
@endif
${page.pager(items)}
