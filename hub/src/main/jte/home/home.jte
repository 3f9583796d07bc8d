@import java.util.List
@param dev.genkan.page.Page page
@param dev.genkan.hub.collection.Owner owner
@param dev.genkan.hub.home.Results results
@param gg.jte.Content tagList
@param gg.jte.Content importDialog
<div class="home" id="home" data-collection="${owner.choice()}" data-undo="${page.link("/undo")}" data-redo="${page.link("/redo")}"
     data-cards="${page.link("/cards")}" data-tags="${page.link("/tags")}" data-looks="${page.link("/appearance/light")}" data-root="${page.url("")}" data-discard="${page.text("card.discard")}">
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
    <nav class="tags" id="tags" aria-label="${page.text("field.tags")}" >${tagList}</nav>
    <div class="transfer">
      <button class="item" data-open-import>${page.icon("upload")}${page.text("import")}</button>
      <details class="menu">
        <summary class="item">${page.icon("download")}${page.text("export")}</summary>
        <div class="popup">
          @for(String format : List.of("zip", "html", "csv"))
            <a class="item" href="${page.url("/api/export?format=" + format + "&collection=" + owner.choice())}" download>
              <span class="grow">${page.text("export." + format)}<small>${page.text("export." + format + ".hint")}</small></span>
            </a>
          @endfor
        </div>
      </details>
            <details class="menu">
                <summary class="round" aria-label="${page.text("home.tools")}" title="${page.text("home.tools")}">${page.icon("more")}</summary>
                <div class="popup">
                    <a class="item" href="${page.link("/history?collection=" + owner.choice())}">${page.icon("history")}${page.text("history")}</a>
                    <button class="item" data-appearance>${page.icon("image")}${page.text("appearance")}</button>
                    <button class="item" hx-post="${page.link("/cards/check")}" hx-target="#outcome">${page.icon("check")}${page.text("check.all")}</button>
                    <a class="item" href="${page.link("/profile#bookmarklet")}">${page.icon("star")}${page.text("bookmarklet")}</a>
                    <dl class="keys">
                        @for(String[] key : new String[][] {{"/", "search"}, {"Ctrl V", "paste"}, {"Ctrl Z", "undo"}, {"Ctrl ⇧ Z", "redo"}, {"Alt ↑ ↓", "move"}})
                            <dt><kbd dir="ltr">${key[0]}</kbd></dt><dd>${page.text("keys." + key[1])}</dd>
                        @endfor
                    </dl>
                </div>
            </details>
        </div>
    </aside>
    <section class="results" id="results">
    @template.home.results(page = page, results = results)
  </section>
</div>
<div class="row selection" id="selection" role="toolbar" aria-label="${page.text("bulk")}" hx-target="#dialog" hidden>
    <span>${page.text("bulk")} <strong></strong></span>
    <button class="button small" data-select="all">${page.text("bulk.all")}</button>
    @for(String action : List.of("tag", "untag", "move"))
        <button class="button small" hx-get="${page.link("/cards/bulk?action=" + action + (results.tag() == null ? "" : "&from=" + results.tag().id()))}">${page.text("bulk." + action)}</button>
    @endfor
    <button class="button small danger" hx-post="${page.link("/cards/bulk?action=delete")}" data-selection>${page.text("action.delete")}</button>
    <button class="round" data-select="none" aria-label="${page.text("action.cancel")}">${page.icon("close")}</button>
</div>
<dialog id="dialog" aria-labelledby="dialog-title"></dialog>
<div id="outcome" hidden></div>
${importDialog}
