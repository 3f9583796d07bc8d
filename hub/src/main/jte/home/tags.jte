@import dev.genkan.hub.tag.Tag
@param dev.genkan.page.Page page
@param dev.genkan.paging.Listing<Tag> tags
@param Long all
@param Long current
@if(tags.page() == 1)
  <a class="item" href="${page.link("/")}" aria-current="${current == 0 ? "page" : null}">
    ${page.icon("grid")}<span class="label">${page.text("home.all")}</span><small>${page.text("number", all)}</small>
  </a>
  <div class="caption">
    <h2>${page.text("field.tags")}</h2>
    <button class="round" hx-get="${page.link("/tags/new")}" hx-target="#dialog" title="${page.text("tag.add")}"
            aria-label="${page.text("tag.add")}">${page.icon("plus")}</button>
  </div>
@endif
@for(Tag tag : tags.items())
  <a class="item" href="${page.link("/?tag=" + tag.id())}" aria-current="${current == tag.id() ? "page" : null}">
    ${page.icon("tag")}<bdi class="label">${tag.name()}</bdi><small>${page.text("number", tag.count())}</small>
  </a>
@else
  <p class="hint">${page.text("tag.none")}</p>
@endfor
@if(tags.hasMore())
  <button class="item" hx-get="${page.link("/tags?page=" + (tags.page() + 1) + "&tag=" + current)}"
          hx-trigger="click, intersect once" hx-swap="outerHTML">${page.text("home.more")}</button>
@endif
