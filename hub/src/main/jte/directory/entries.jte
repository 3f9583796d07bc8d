@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.item.Prose
@import dev.genkan.hub.directory.browse.PublicItem
@param Page page
@param List<PublicItem> items
@param boolean ads = false
<ul class="entries">
  @for(PublicItem item : items)
    <li class="${ads ? "entry ad" : "entry"}">
      @template.directory.mark(page = page, content = item.content())
      <div class="entry-name">
        <h3><a href="${page.link(item.path())}"><bdi>${item.content().name()}</bdi></a></h3>
        <small><bdi>${item.content().site()}</bdi></small>
      </div>
      @if(page.user().isPresent())
        @template.directory.save(page = page, item = item, compact = true)
      @endif
      <p dir="auto">${Prose.excerpt(item.content().description())}</p>
      <div class="entry-labels">
        @template.directory.badges(page = page, item = item, ad = ads)
        @if(item.kilometres() != null)
          <bdi class="badge">${page.text("directory.kilometres", item.kilometres())}</bdi>
        @endif
        @if(!item.content().category().isEmpty())
          <small dir="auto">${String.join(" · ", item.content().category())}</small>
        @endif
      </div>
    </li>
  @endfor
</ul>
