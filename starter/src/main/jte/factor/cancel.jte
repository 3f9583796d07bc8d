@import dev.genkan.page.Page
@import dev.genkan.identity.RightsHold
@param Page page
<p class="aside"><a href="${page.link(RightsHold.PAGE)}">${page.text("action.cancel")}</a></p>
