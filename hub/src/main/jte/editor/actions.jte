@import dev.genkan.page.Page
@param Page page
@param String delete = ""
<div class="row actions">
    @if(!delete.isEmpty())
        <button type="button" class="button danger" hx-post="${page.link(delete)}" hx-params="none">${page.icon("trash")}${page.text("action.delete")}</button>
    @endif
    <span class="grow"></span>
    <button type="button" class="button" data-close>${page.text("action.cancel")}</button>
    <button class="button primary">${page.text("action.save")}</button>
</div>
