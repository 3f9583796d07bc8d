@param dev.genkan.page.Page page
@param dev.genkan.hub.home.Results results
!{boolean searching = !results.filter().q().isEmpty();}
<header class="row">
  <h1 dir="auto">${results.tag() == null ? page.text("home.all") : results.tag().name()}</h1>
  <span class="muted" role="status">${page.text(searching ? "home.found" : "home.count", results.total())}</span>
  @if(results.tag() != null)
    <button class="button small" hx-get="${page.link("/tags/" + results.tag().id())}" hx-target="#dialog">${page.text("tag.edit")}</button>
  @endif
</header>
@if(results.total() > 0)
  <ul class="cards">
    @template.home.cards(page = page, results = results)
  </ul>
@elseif(searching)
  <div class="empty">
    ${page.icon("search")}
    <h2>${page.text("home.noMatch")}</h2>
    <p class="muted">${page.text("home.noMatch.hint")}</p>
    @if(results.tag() != null)
      <a class="button" href="${page.link(dev.genkan.site.LocalPaths.withParameter("/", "q", results.filter().q()))}">${page.text("home.searchAll")}</a>
    @endif
  </div>
@else
  <div class="empty">
    ${page.icon(results.tag() == null ? "link" : "tag")}
    <h2>${page.text(results.tag() == null ? "home.empty" : "home.emptyTag")}</h2>
    <p class="muted">${page.text(results.tag() == null ? "home.empty.hint" : "home.emptyTag.hint")}</p>
    <div class="row">
      @if(results.tag() == null)
        <button class="button primary" data-open-import>${page.icon("upload")}${page.text("import.title")}</button>
      @endif
      <button class="button" hx-get="${page.link("/cards/new")}" hx-include="#filter" hx-target="#dialog">${page.text("home.addOne")}</button>
    </div>
  </div>
@endif
