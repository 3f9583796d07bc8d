@param dev.genkan.page.Page page
@param dev.genkan.hub.home.Results results
<form class="search" id="filter" role="search" action="${page.link("/")}"
      hx-get="${page.link("/cards")}" hx-trigger="input delay:120ms, submit" hx-target="#results" hx-sync="this:replace">
  ${page.icon("search")}
  <input type="search" name="q" value="${results.filter().q()}" dir="auto" autocomplete="off" maxlength="2000"
         placeholder="${page.text("home.search")}" aria-label="${page.text("home.search")}" aria-keyshortcuts="/">
  @if(results.tag() != null)
    <input type="hidden" name="tag" value="${results.tag().id()}">
  @endif
</form>
<button class="button primary add" hx-get="${page.link("/cards/new")}" hx-include="#filter" hx-target="#dialog"
        aria-label="${page.text("card.add")}">${page.icon("plus")}<span>${page.text("card.add")}</span></button>
