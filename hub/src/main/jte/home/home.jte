@import java.util.List
@param dev.genkan.page.Page page
@param dev.genkan.hub.collection.Owner owner
@param dev.genkan.hub.home.Results results
@param gg.jte.Content tagList
@param Long importLimit
<div class="home" id="home" data-collection="${owner.choice()}" data-undo="${page.link("/undo")}" data-redo="${page.link("/redo")}">
  <aside class="sidebar">
    @if(page.user().orElseThrow().isSuperAdmin())
      <form class="switch" method="post" action="${page.link("/collection")}" aria-label="${page.text("collection.switch")}">
        ${page.csrf()}
        @for(String choice : List.of("site", "personal"))
          <button name="collection" value="${choice}" title="${page.text("collection." + choice + ".hint")}"
                  aria-pressed="${String.valueOf(owner.choice().equals(choice))}">${page.text("collection." + choice)}</button>
        @endfor
      </form>
    @endif
    <nav class="tags" id="tags" aria-label="${page.text("field.tags")}" data-source="${page.link("/tags")}">${tagList}</nav>
    <div class="transfer">
      <button class="item" data-open-import>${page.icon("upload")}${page.text("import")}</button>
      <details class="menu">
        <summary class="item">${page.icon("download")}${page.text("export")}</summary>
        <div class="popup">
          @for(String format : List.of("html", "csv"))
            <a class="item" href="${page.url("/api/export?format=" + format + "&collection=" + owner.choice())}" download>
              <span class="grow">${page.text("export." + format)}<small>${page.text("export." + format + ".hint")}</small></span>
            </a>
          @endfor
        </div>
      </details>
    </div>
  </aside>
  <section class="results" id="results" data-source="${page.link("/cards")}">
    @template.home.results(page = page, results = results)
  </section>
</div>
<dialog id="dialog" aria-labelledby="dialog-title"></dialog>
<div id="outcome" hidden></div>
${page.template("transfer/dialog", java.util.Map.of("limit", importLimit))}
