@import dev.genkan.page.Page
@param Page page
@param String field
@param String value
@param String label
<span class="badge chip">
    <bdi>${label}</bdi>
    <input type="hidden" name="${field}" value="${value}">
    <button type="button" data-remove aria-label="${page.text("action.remove")}">${page.icon("close")}</button>
</span>
