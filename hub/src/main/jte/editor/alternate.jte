@import dev.genkan.hub.card.Alternate
@import dev.genkan.page.Page
@param Page page
@param Alternate alternate
<div class="entry" data-entry="alternates">
    <input data-part value="${alternate.url()}" dir="ltr" inputmode="url" placeholder="https://" aria-label="${page.text("field.url")}">
    <input data-part class="short" value="${alternate.label()}" dir="auto" placeholder="${page.text("alternates.label")}" aria-label="${page.text("alternates.label")}">
    <button type="button" class="round" data-remove aria-label="${page.text("action.remove")}">${page.icon("close")}</button>
</div>
