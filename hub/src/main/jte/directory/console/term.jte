@import dev.genkan.validation.Form
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.taxonomy.Term
@param Page page
@param Term term
@param Form<?> form
!{String path = "/admin/" + term.kind().plural() + "/" + term.id();}
<div class="row">
  <h1><bdi>${term.name()}</bdi></h1>
  @if(term.count() > 0)
    <a href="${page.link(term.path())}">${page.text("directory.count", term.count())}</a>
  @endif
</div>
<form class="panel" method="post" action="${page.link(path)}">
  ${page.csrf()}
  ${page.field(form, "name")}
  ${page.field(form, "description").type("textarea")}
  @if(page.may(term.kind().permission("update")))
    <div><button class="button primary">${page.text("action.save")}</button></div>
  @endif
</form>
@if(page.may(term.kind().permission("delete")))
  @template.directory.console.deletion(page = page, path = path, title = "directory." + term.kind().plural() + ".delete")
@endif
