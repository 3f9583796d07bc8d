@import dev.genkan.hub.directory.item.ItemContent
@import dev.genkan.hub.directory.item.ItemLocation
@import dev.genkan.page.Page
@param Page page
@param ItemContent content
!{ItemLocation location = content.location();}
@if(!content.license().isEmpty())
  <div><dt>${page.text("field.license")}</dt><dd><bdi>${content.license().replace("|", ", ")}</bdi></dd></div>
@endif
@if(!content.sourceUrl().isEmpty())
  <div><dt>${page.text("field.sourceUrl")}</dt><dd><a href="${content.sourceUrl()}" rel="nofollow ugc noopener"><bdi>${content.sourceUrl().replaceFirst("^https://", "")}</bdi></a></dd></div>
@endif
@if(location != null && (!location.line().isEmpty() || location.latitude() != null))
  <div>
    <dt>${page.text("location")}</dt>
    <dd>
      <bdi>${location.line()}</bdi>
      @if(location.latitude() != null)
        <small><bdi dir="ltr">${location.latitude()}°, ${location.longitude()}°</bdi></small>
      @endif
    </dd>
  </div>
@endif
@if(location != null && (location.serviceArea() != null || location.remote()))
  <div>
    <dt>${page.text("field.serviceArea")}</dt>
    <dd>
      @if(location.serviceArea() != null)
        ${page.text("directory.area." + location.serviceArea())}
      @endif
      @if(location.remote())
        <span class="badge">${page.text("field.remote")}</span>
      @endif
    </dd>
  </div>
@endif
