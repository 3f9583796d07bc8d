@import java.util.Map
@import dev.genkan.page.Page
@param Page page
@param Map<String, String> namesByUrl
<div class="providers">
  @for(Map.Entry<String, String> provider : namesByUrl.entrySet())
    <a class="button wide" rel="nofollow" href="${provider.getKey()}">${page.text("oauth.continue", provider.getValue())}</a>
  @endfor
</div>
