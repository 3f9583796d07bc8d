@import dev.genkan.page.Page
@param Page page
@param String current
<div class="row spread">
  <h1>${page.text("directory.mine")}</h1>
  <a class="button primary" href="${page.link("/directory/submit")}">${page.icon("plus")}${page.text("directory.submit")}</a>
</div>
<nav class="sections" aria-label="${page.text("directory.mine")}">
  <a class="item" href="${page.link("/directory/mine")}" aria-current="${current.equals("items") ? "page" : null}">${page.text("directory.items")}</a>
  <a class="item" href="${page.link("/directory/mine/sponsor-ads")}" aria-current="${current.equals("ads") ? "page" : null}">${page.text("directory.sponsor-ads")}</a>
  <a class="item" href="${page.link("/directory/mine?deleted=true")}" aria-current="${current.equals("deleted") ? "page" : null}">${page.text("directory.deleted")}</a>
</nav>
