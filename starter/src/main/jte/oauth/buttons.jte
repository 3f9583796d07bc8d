@import java.util.Map
@import dev.genkan.page.Page
@param Page page
@param Map<String, String> namesByUrl
!{boolean many = namesByUrl.size() > 2;}
<div class="providers${many ? " many" : ""}">
  @for(Map.Entry<String, String> provider : namesByUrl.entrySet())
    !{String label = page.text("oauth.continue", provider.getValue());}
    <a class="button wide" rel="nofollow" href="${provider.getKey()}" aria-label="${label}">${many ? provider.getValue() : label}</a>
  @endfor
</div>
