@import dev.genkan.validation.Form
@import dev.genkan.hub.directory.taxonomy.Kind
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@import dev.genkan.hub.directory.taxonomy.Term
@param Page page
@param Kind kind
@param Listing<Term> terms
@param Form<?> filter
@param Form<?> form
!{String path = "/admin/" + kind.plural();}
<h1>${page.text("directory." + kind.plural())}</h1>
@if(page.may(kind.permission("create")))
  <details class="panel fold" open="${form.refusal() != null || terms.total() == 0}">
    <summary>${page.text("directory." + kind.plural() + ".new")}</summary>
    <form method="post" action="${page.link(path)}">
      ${page.csrf()}
      <div class="pair">
        ${page.field(form, "name")}
        ${page.field(form, "description")}
      </div>
      <div><button class="button primary">${page.text("action.save")}</button></div>
    </form>
  </details>
@endif
@template.directory.console.nameFilter(page = page, filter = filter)
@if(terms.items().isEmpty())
  <p class="panel muted">${page.text("directory.list.none")}</p>
@else
  <ul class="panel list rows">
    @for(Term term : terms.items())
      <li>
        <div class="grow">
          <a href="${page.link(path + "/" + term.id())}"><bdi>${term.name()}</bdi></a>
          <small><bdi>${term.description()}</bdi></small>
        </div>
        <small class="tally">${page.text("directory.count", term.count())}</small>
      </li>
    @endfor
  </ul>
@endif
${page.pager(terms)}
