@import dev.genkan.page.MenuItem
@import dev.genkan.page.Page
@import dev.genkan.page.Panel
@param Page page
<h1>${page.text("console.dashboard")}</h1>
${page.panels(Panel.Place.DASHBOARD)}
<section class="panel">
  <h2>${page.text("console.yours")}</h2>
  <div class="row">
    @for(MenuItem item : page.menu(MenuItem.Place.CONSOLE))
      @if(!item.path().equals("/admin"))
        <a class="button" href="${page.link(item.path())}">${page.icon(item.icon())}${page.text(item.textKey())}</a>
      @endif
    @endfor
    <a class="button" href="${page.link("/profile")}">${page.icon("user")}${page.text("profile")}</a>
  </div>
</section>
