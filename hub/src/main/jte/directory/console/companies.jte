@import dev.genkan.hub.directory.company.Company
@import dev.genkan.hub.rights.ContentPermissions
@import dev.genkan.validation.Form
@import dev.genkan.paging.Listing
@import dev.genkan.page.Page
@param Page page
@param Listing<Company> companies
@param Form<?> filter
@param Form<?> form
<h1>${page.text("directory.companies")}</h1>
<p class="lead">${page.text("directory.companies.lead")}</p>
@if(page.may(ContentPermissions.ITEMS_CREATE))
  <details class="panel fold" open="${form.refusal() != null || companies.total() == 0}">
    <summary>${page.text("directory.companies.new")}</summary>
    <form method="post" action="${page.link("/admin/companies")}">
      @template.directory.console.companyFields(page = page, form = form)
      <div><button class="button primary">${page.text("action.save")}</button></div>
    </form>
  </details>
@endif
@template.directory.console.nameFilter(page = page, filter = filter)
@if(companies.items().isEmpty())
  <p class="panel muted">${page.text("directory.list.none")}</p>
@else
  <ul class="panel list rows">
    @for(Company company : companies.items())
      <li>
        <div class="grow">
          <a href="${page.link("/admin/companies/" + company.id())}"><bdi>${company.name()}</bdi></a>
          <small><bdi>${company.website()}</bdi></small>
        </div>
        <span class="badge ${company.active() ? "success" : ""}">${page.text("directory.company." + company.status())}</span>
      </li>
    @endfor
  </ul>
@endif
${page.pager(companies)}
