@import dev.genkan.problem.Refusal
@param dev.genkan.page.Page page
@param String title
@param String text
@param Refusal.Offer offer = null
<h1>${title}</h1>
<p class="lead lines">${text}</p>
@if(offer != null)
    <a class="button primary" href="${page.link(offer.path())}">${page.text(offer.textKey())}</a>
@endif
<a class="button" href="${page.link("/")}">${page.text("layout.home")}</a>
