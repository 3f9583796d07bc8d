@param dev.genkan.page.Page page
@param dev.genkan.paging.Listing<?> listing
@param java.util.function.IntFunction<String> link
@if(listing.page() > 1 || listing.hasMore())
  <nav class="pager" aria-label="${page.text("pager")}">
    @if(listing.page() > 1)
      <a class="button" rel="prev" href="${link.apply(listing.page() - 1)}">${page.text("pager.previous")}</a>
    @endif
    <span>${page.text("pager.position", listing.page(), Math.max(1, (listing.total() + listing.limit() - 1) / listing.limit()))}</span>
    @if(listing.hasMore())
      <a class="button" rel="next" href="${link.apply(listing.page() + 1)}">${page.text("pager.next")}</a>
    @endif
  </nav>
@endif
