@import dev.genkan.hub.directory.item.ItemContent
@import dev.genkan.page.Page
@param Page page
@param ItemContent content
@param String title
<section class="panel">
  <h2>${page.text(title)}</h2>
  <div class="portrait">
    @template.directory.mark(page = page, content = content)
    <div class="grow">
      <h3><bdi>${content.name()}</bdi></h3>
      <a href="${content.url()}" rel="nofollow noopener noreferrer" target="_blank"><bdi>${content.url()}</bdi></a>
    </div>
  </div>
  @template.directory.text(page = page, content = content)
  <div class="labels">
    @for(String category : content.category())
      <bdi class="badge">${category}</bdi>
    @endfor
    @for(String tag : content.tags())
      <bdi class="badge">#${tag}</bdi>
    @endfor
  </div>
  <dl class="facts">@template.directory.facts(page = page, content = content)</dl>
</section>
