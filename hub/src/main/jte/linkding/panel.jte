@import dev.genkan.page.Page
@param Page page
@param String baseUrl
@param boolean inSiteCollection
<section class="panel" id="linkding">
    <h2>${page.text("linkding")}</h2>
    <p class="muted">${page.text("linkding.lead")}</p>
    <div class="banner row spread">
        <code dir="ltr">${baseUrl}</code>
        <button type="button" class="button small" data-copy="${baseUrl}" data-copied="${page.text("action.copied")}">${page.icon("copy")}${page.text("action.copy")}</button>
    </div>
    @if(inSiteCollection)
        <p class="hint">${page.text("linkding.siteCollection")}</p>
    @endif
</section>
