@import dev.genkan.page.Page
@param Page page
@param String lead
@param String value
<div class="banner success secret" role="status">
  <p>${lead}</p>
  <code dir="ltr">${value}</code>
  <button type="button" class="button small" data-copy="${value}" data-copied="${page.text("action.copied")}">${page.icon("copy")}${page.text("action.copy")}</button>
</div>
