@import gg.jte.Content
@import java.util.List
@import dev.genkan.page.Page
@param Page page
@param List<Content> panels
<h1>${page.text("factor.setUp")}</h1>
<p class="banner warning">${page.text("error.SECOND_FACTOR_SETUP_REQUIRED")}</p>
@for(Content panel : panels)
  ${panel}
@endfor
