@import dev.genkan.site.LocalPaths
@import dev.genkan.page.Page
@import dev.genkan.hub.home.Results
@import dev.genkan.hub.tag.Tag
@param Page page
@param Results results
!{boolean searching = !results.filter().q().isEmpty(); Tag tag = results.tag(); String view = results.view();}
<header class="row" id="heading">
    <h1 dir="auto">${results.title(page)}</h1>
    <span class="muted" role="status">${page.text(searching ? "home.found" : "home.count", results.total())}</span>
    @if(tag != null)
        <button class="button small" id="edit-tag" hx-get="${page.link("/tags/" + tag.id())}" hx-target="#dialog">${page.text("tag.edit")}</button>
        @if(tag.published())
            <a class="badge success" href="${page.link("/front?tag=" + tag.id())}">${page.text("tag.published")}</a>
        @endif
        <p class="muted about" dir="auto">${tag.description()}</p>
    @endif
</header>
@if(results.total() > 0)
    <ul class="cards" id="cards">
        @template.home.cards(page = page, results = results)
    </ul>
@elseif(searching)
    <div class="empty">
        ${page.icon("search")}
        <h2>${page.text("home.noMatch")}</h2>
        <p class="muted">${page.text("home.noMatch.hint")}</p>
        @if(!view.equals("all"))
            <a class="button" href="${page.link(LocalPaths.withParameter("/", "q", results.filter().q()))}">${page.text("home.searchAll")}</a>
        @endif
    </div>
@elseif(view.equals("dead"))
    <div class="empty">${page.icon("check")}<h2>${page.text("home.noneDead")}</h2></div>
@else
    <div class="empty">
        ${page.icon(view.equals("all") ? "link" : "tag")}
        <h2>${page.text(view.equals("all") ? "home.empty" : "home.emptyTag")}</h2>
        <p class="muted">${page.text(view.equals("all") ? "home.empty.hint" : "home.emptyTag.hint")}</p>
        <div class="row">
            @if(view.equals("all"))
                <button class="button primary" data-open-import>${page.icon("upload")}${page.text("import.title")}</button>
            @endif
            <button class="button" hx-get="${page.link("/cards/new")}" hx-include="#filter" hx-target="#dialog">${page.text("home.addOne")}</button>
        </div>
    </div>
@endif
