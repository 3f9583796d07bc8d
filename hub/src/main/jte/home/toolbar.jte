@import dev.genkan.page.Page
@import dev.genkan.hub.home.Results
@param Page page
@param Results results
<form class="search" id="filter" role="search" action="${page.link("/")}">
    ${page.icon("search")}
    <input type="search" name="q" value="${results.filter().q()}" dir="auto" autocomplete="off" maxlength="2000" placeholder="${page.text("home.search")}" aria-label="${page.text("home.search")}" aria-keyshortcuts="/">
    <input type="hidden" name="tag" value="${results.filter().tag()}">
    <input type="hidden" name="type" value="${results.filter().type()}">
    <input type="hidden" name="status" value="${results.filter().status()}">
</form>
<button class="button primary add" hx-get="${page.link("/cards/new")}" hx-include="#filter" hx-target="#dialog" aria-label="${page.text("card.add")}">${page.icon("plus")}<span>${page.text("card.add")}</span></button>
