@import dev.genkan.page.Page
@param Page page
<section class="panel" id="bookmarklet">
    <h2>${page.text("bookmarklet")}</h2>
    <p class="muted">${page.text("bookmarklet.lead")}</p>
    <div><a class="button" href="javascript:void(open('${page.site().url("/").replace("'", "%2527")}?add='+encodeURIComponent(location.href)+'&amp;name='+encodeURIComponent(document.title)))">${page.icon("star")}${page.text("bookmarklet.label", page.site().name())}</a></div>
</section>
