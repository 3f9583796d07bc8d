@import dev.genkan.hub.directory.item.ItemContent
@import dev.genkan.hub.directory.item.ItemFiles
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.item.Prose
@param Page page
@param ItemContent content
<p class="description" dir="auto">@for(Prose.Part part : Prose.parts(content.description()))@if(part.url().isEmpty())${part.text()}@else<a href="${part.url()}" rel="nofollow ugc noopener">${part.text()}</a>@endif@endfor</p>
@if(content.video() != null)
  <video class="film" src="${page.url(ItemFiles.path(content.video()))}" controls preload="metadata"></video>
@endif
@if(!content.images().isEmpty())
  <div class="gallery">
    @for(String image : content.images())
      <a href="${page.url(ItemFiles.path(image))}"><img src="${page.url(ItemFiles.path(image))}" alt="${page.text("directory.image", content.images().indexOf(image) + 1, content.name())}" loading="lazy"></a>
    @endfor
  </div>
@endif
